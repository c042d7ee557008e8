#pragma once

#include <cstdint>

#include "vm/sched/task.h"
#include "vm/scheduler.h"

namespace rtjvm {

/// The ceiling of a lock that has only inheritance.
inline constexpr Priority kNoCeiling = 0;

/// The locking protocol. A thread runs at the highest of its base priority, the ceilings of the
/// locks that it holds, and the priorities of the threads that wait to enter them.
///
/// An unlock wakes the first entrant, which normally takes the lock when it next runs. Handing the
/// lock over at once would block a more urgent thread twice, and would make plain threads switch at
/// every lock operation. It is handed over only where the order of entry would otherwise suffer.
class Inheritance {
public:
    /// Blocks until `task`, which is running, owns the lock `depth` times over.
    static void acquire(InheritingLock& lock, Task& task, std::uint32_t depth);

    /// Gives a free lock to `task`, which need not be running.
    static void grant(InheritingLock& lock, Task& task, std::uint32_t depth);

    /// Frees the lock however often its owner has entered it, and returns how often that was.
    static std::uint32_t release(InheritingLock& lock);

    /// Turns whatever a blocked task is waiting for into a wait for this lock.
    static void redirect(InheritingLock& lock, Task& task);

    static void setBasePriority(Task& task, Priority priority);

    [[nodiscard]] static Priority ceiling(const InheritingLock& lock) { return lock.ceiling_; }
    static void setCeiling(InheritingLock& lock, Priority ceiling);

    /// The highest of the task's base priority and the ceilings that it holds.
    [[nodiscard]] static Priority ceilingPriority(const Task& task);

private:
    static void enqueue(InheritingLock& lock, Task& task);
    [[nodiscard]] static Priority duePriority(const Task& task);
    static void propagate(Task* task);
    static Task* ownerToUpdate(const Task& task);
};

}  // namespace rtjvm
