#include "vm/sched/thread_table.h"

#include <algorithm>
#include <limits>
#include <string>
#include <system_error>
#include <utility>

namespace rtjvm {
namespace {

constexpr int kThreadIdBits = std::numeric_limits<ThreadId>::digits;
/// A thread takes three memory mappings, of the 65,530 that Linux gives a process by default.
constexpr std::size_t kMaxThreads = 20'000;
constexpr std::size_t kMaxSpareStacks = 64;

ThreadRecord recordOf(const Thread& thread) {
    ThreadRecord record = thread.task().record;
    record.name = thread.name();
    if (record.priority == 0) {
        record.priority = thread.basePriority();
    }
    return record;
}

}  // namespace

ThreadHandle handleOf(const Thread& thread) {
    return static_cast<ThreadHandle>(trackOf(thread)) << kThreadIdBits | thread.id();
}

ThreadTable::ThreadTable(bool keepsRecords) : keepsRecords_(keepsRecords) {
    // So that no start or end of a thread has to copy them.
    threads_.reserve(kMaxThreads + 1);
    freeIds_.reserve(kMaxThreads);
}

Thread& ThreadTable::create(Vm& vm, Dispatcher& dispatcher, ThreadSpec spec) {
    // The VM's own threads are exempt, so that it can always answer a signal.
    if (spec.object != kNull && threads_.size() - freeIds_.size() > kMaxThreads) {
        throw std::system_error(
            std::make_error_code(std::errc::resource_unavailable_try_again),
            "at most " + std::to_string(kMaxThreads) + " threads can be alive at once");
    }
    if (freeIds_.empty()) {
        freeIds_.push_back(static_cast<ThreadId>(threads_.size()));
        threads_.emplace_back();
    }
    auto task = std::make_unique<Task>(dispatcher, takeStack());
    task->basePriority = spec.priority;
    task->priority = spec.priority;
    task->record.track = Track{++threadsMade_};

    const ThreadId id = freeIds_.back();
    threads_[id] = std::make_unique<Thread>(vm, id, std::move(spec), std::move(task));
    freeIds_.pop_back();
    return *threads_[id];
}

void ThreadTable::destroy(Thread& thread) {
    if (keepsRecords_) {
        endedRecords_.push_back(recordOf(thread));
    }
    if (spareStacks_.size() < kMaxSpareStacks) {
        spareStacks_.push_back(thread.task().fiber.takeStack());
    }
    freeIds_.push_back(thread.id());
    threads_[thread.id()].reset();
}

Thread* ThreadTable::withHandle(ThreadHandle handle) const {
    Thread* thread = withId(static_cast<ThreadId>(handle));
    return thread != nullptr && handleOf(*thread) == handle ? thread : nullptr;
}

std::vector<ThreadRecord> ThreadTable::records() const {
    std::vector<ThreadRecord> records(endedRecords_.begin(), endedRecords_.end());
    for (const auto& thread : threads_) {
        if (thread != nullptr) {
            records.push_back(recordOf(*thread));
        }
    }
    std::ranges::sort(records, {}, &ThreadRecord::track);
    return records;
}

std::unique_ptr<NativeStack> ThreadTable::takeStack() {
    if (spareStacks_.empty()) {
        return std::make_unique<NativeStack>();
    }
    std::unique_ptr<NativeStack> stack = std::move(spareStacks_.back());
    spareStacks_.pop_back();
    return stack;
}

}  // namespace rtjvm
