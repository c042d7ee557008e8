#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <vector>

#include "vm/sched/task.h"
#include "vm/thread.h"

namespace rtjvm {

/// How Java objects name a thread. Unlike an id it is never used again. 0 names no thread.
using ThreadHandle = std::int64_t;

ThreadHandle handleOf(const Thread& thread);

/// Owns the threads, by id, and remembers those that have ended if a report needs them.
class ThreadTable {
public:
    explicit ThreadTable(bool keepsRecords);

    /// Throws std::system_error.
    Thread& create(Vm& vm, Dispatcher& dispatcher, ThreadSpec spec);
    void destroy(Thread& thread);

    [[nodiscard]] std::uint32_t threadsMade() const { return threadsMade_; }
    [[nodiscard]] std::size_t idLimit() const { return threads_.size(); }
    [[nodiscard]] Thread* withId(std::size_t id) const {
        return id < threads_.size() ? threads_[id].get() : nullptr;
    }

    /// Null if the thread has ended.
    [[nodiscard]] Thread* withHandle(ThreadHandle handle) const;

    /// Of ended threads and of live ones, in the order that they were made.
    [[nodiscard]] std::vector<ThreadRecord> records() const;

private:
    std::unique_ptr<NativeStack> takeStack();

    /// Slot 0 stays empty, as a lock's owner 0 means nobody.
    std::vector<std::unique_ptr<Thread>> threads_{1};
    std::vector<ThreadId> freeIds_;
    std::vector<std::unique_ptr<NativeStack>> spareStacks_;
    std::uint32_t threadsMade_ = 0;
    bool keepsRecords_;
    std::deque<ThreadRecord> endedRecords_;
};

}  // namespace rtjvm
