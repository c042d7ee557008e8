#pragma once

#include <array>
#include <cstdint>

#include "vm/priority.h"
#include "vm/sched/task.h"

namespace rtjvm {

enum class QueueEnd : bool { kFront, kBack };

/// Where a task stands in the order of dispatch. Favoured plain threads come just above the rest.
inline int levelOf(const Task& task) {
    return isPlain(task.priority) ? static_cast<int>(task.favoured) : rankOf(task.priority);
}

/// The threads that want the processor. Every operation takes constant time.
class ReadyQueue {
public:
    void push(Task& task, QueueEnd end);
    void remove(Task& task);

    /// The front of the highest level, or null.
    [[nodiscard]] Task* best() const;
    [[nodiscard]] Task* bestHeapUser() const { return heapUsers_.best(); }
    [[nodiscard]] Task* bestNoHeap() const { return noHeap_.best(); }

private:
    /// A list for each level, and a bit for each list that is not empty.
    struct Levels {
        static constexpr int kWordBits = 64;
        static constexpr int kCount = 256;
        static_assert(kTopPriority < kCount);

        struct List {
            Task* first = nullptr;
            Task* last = nullptr;
        };

        [[nodiscard]] Task* best() const;

        std::array<std::uint64_t, kCount / kWordBits> occupied{};
        std::array<List, kCount> lists{};
    };

    Levels& levelsFor(const Task& task) { return task.thread->isNoHeap() ? noHeap_ : heapUsers_; }

    // Kept apart so that a collection can stop all heap users at once.
    Levels heapUsers_;
    Levels noHeap_;
    std::int64_t tickets_ = 0;
};

}  // namespace rtjvm
