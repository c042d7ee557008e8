#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>

#include "vm/sched/alarms.h"
#include "vm/sched/fiber.h"
#include "vm/scheduler.h"
#include "vm/trace.h"

namespace rtjvm {

class Dispatcher;

/// The deadline of a timed wait whose end is too far away to represent. It never comes.
inline constexpr Nanos kFarFuture = kNever - 1;

/// What --stats reports about a thread, and the name of its row in --trace.
struct ThreadRecord {
    Track track{};
    /// Filled in when the thread ends or is reported.
    std::string name;
    /// Likewise, or earlier if the VM changes the priority for its own ends.
    Priority priority = 0;
    Nanos cpuTime = 0;
    std::uint64_t releases = 0;
    std::uint64_t deadlineMisses = 0;
    std::uint64_t costOverruns = 0;
    Nanos maxReleaseLatency = 0;
    Nanos maxResponse = 0;
};

/// Watches a thread's use of the processor, and may withhold it.
class Supervisor {
public:
    virtual ~Supervisor() = default;

    /// The thread has run for `cpu` more. Like an alarm, this may wake threads but not block.
    virtual void consumed(Nanos cpu, Nanos now) = 0;

    /// How much longer the thread may run before `consumed` has to be called.
    [[nodiscard]] virtual Nanos allowance() const = 0;

    /// Whether the thread must stand still until Dispatcher::endHold.
    [[nodiscard]] virtual bool holdsThread() const = 0;
};

/// The scheduler's side of a Thread.
struct Task {
    enum class State : std::uint8_t { kReady, kRunning, kBlocked, kEnded };

    Task(Dispatcher& owner, std::unique_ptr<NativeStack> stack);

    /// Whether a lock that it holds has raised its priority.
    [[nodiscard]] bool isBoosted() const { return priority != basePriority; }

    /// An asynchronous exception ends the waits that can throw it: not a park, nor input or output.
    [[nodiscard]] bool canThrowAsync() const { return !parked && !awaitingIo; }

    Dispatcher& dispatcher;
    Thread* thread = nullptr;
    State state = State::kBlocked;
    Priority basePriority = kNormPlainPriority;
    Priority priority = kNormPlainPriority;
    bool keepsVmAlive = false;
    bool isMain = false;

    /// Its neighbours in the ready queue or in `waitQueue`.
    Task* next = nullptr;
    Task* previous = nullptr;

    // Its place in the ready queue. A lower ticket is nearer the front of the level.
    int level = 0;
    std::int64_t ticket = 0;

    // Time sharing among plain threads.
    Nanos sliceLeft = 0;
    bool favoured = false;

    // What it is blocked on, and what may end the wait.
    WaitQueue* waitQueue = nullptr;
    InheritingLock* awaitedLock = nullptr;
    Alarm timeout;
    Interruptible interruptible = Interruptible::kNo;
    WakeReason wakeReason = WakeReason::kWoken;
    bool waitIsTimed = false;
    bool parked = false;
    bool heldBySupervisor = false;
    bool awaitingIo = false;

    bool interrupted = false;
    bool parkPermit = false;

    /// The locks that may raise its priority.
    InheritingLock* heldLocks = nullptr;
    /// It was woken for a lock and found it taken, so next time it is handed the lock.
    bool passedOver = false;
    /// The object whose monitor it is entering or waiting on, for thread dumps.
    Ref awaitedObject = kNull;

    Work workSincePoll = 0;
    bool insideObservers = false;

    ThreadRecord record;
    std::unique_ptr<Supervisor> supervisor;
    std::function<void(Thread&)> body;
    Fiber fiber;
};

/// Links `task` into a list, ahead of `successor` or, if that is null, at the end.
inline void linkTask(Task*& first, Task*& last, Task& task, Task* successor) {
    task.next = successor;
    task.previous = successor != nullptr ? successor->previous : last;
    (task.previous != nullptr ? task.previous->next : first) = &task;
    (successor != nullptr ? successor->previous : last) = &task;
}

inline void unlinkTask(Task*& first, Task*& last, Task& task) {
    (task.previous != nullptr ? task.previous->next : first) = task.next;
    (task.next != nullptr ? task.next->previous : last) = task.previous;
}

}  // namespace rtjvm
