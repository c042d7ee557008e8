#include "vm/scheduler.h"

#include <utility>

#include "vm/sched/dispatcher.h"
#include "vm/sched/inheritance.h"

namespace rtjvm {

WakeReason WaitQueue::wait(Thread& thread, Nanos deadline, Interruptible interruptible) {
    return dispatcherOf(thread).block(thread.task(), this, deadline, interruptible);
}

bool WaitQueue::wakeOne() {
    if (empty()) {
        return false;
    }
    first_->dispatcher.wake(*first_, WakeReason::kWoken);
    return true;
}

void WaitQueue::wakeAll() {
    while (wakeOne()) {
    }
}

/// Constant time, unless the task goes behind some waiters and ahead of others. Even then it passes
/// only those that are at least as urgent as itself.
void WaitQueue::insert(Task& task) {
    const int rank = rankOf(task.priority);
    Task* successor = nullptr;
    if (last_ != nullptr && rankOf(last_->priority) < rank) {
        successor = first_;
        while (rankOf(successor->priority) >= rank) {
            successor = successor->next;
        }
    }
    linkTask(first_, last_, task, successor);
    task.waitQueue = this;
}

void WaitQueue::remove(Task& task) {
    unlinkTask(first_, last_, task);
    task.waitQueue = nullptr;
}

Scheduler::Scheduler(Vm& vm) : dispatcher_(std::make_unique<Dispatcher>(vm)) {}

Scheduler::~Scheduler() = default;

int Scheduler::run(FunctionRef<void(Thread&)> main) { return dispatcher_->run(main); }

void Scheduler::halt(int status) { dispatcher_->halt(status); }

Thread& Scheduler::spawn(ThreadSpec spec, std::function<void(Thread&)> body) {
    return dispatcher_->spawn(std::move(spec), std::move(body));
}

Thread* Scheduler::current() const {
    const Task* task = dispatcher_->running();
    return task != nullptr ? task->thread : nullptr;
}

std::size_t Scheduler::idLimit() const { return dispatcher_->threads().idLimit(); }

Thread* Scheduler::threadWithId(std::size_t id) const { return dispatcher_->threads().withId(id); }

void Scheduler::addObserver(SchedulerObserver& observer) {
    dispatcher_->observers().push_back(&observer);
}

void Scheduler::removeObserver(SchedulerObserver& observer) {
    std::erase(dispatcher_->observers(), &observer);
}

const Clock& Scheduler::clock() const { return dispatcher_->clock(); }

Nanos Scheduler::now() const { return dispatcher_->now(); }

Nanos Scheduler::cpuTime(const Thread& thread) const { return dispatcher_->cpuTime(thread.task()); }

Work Scheduler::workDone() const { return dispatcher_->workDone(); }

Trace& Scheduler::trace() const { return dispatcher_->trace(); }

WakeReason Scheduler::block(Thread& thread, Nanos deadline, Interruptible interruptible) {
    return dispatcher_->block(thread.task(), nullptr, deadline, interruptible);
}

void Scheduler::yield(Thread& thread) { dispatcher_->yield(thread.task()); }

void Scheduler::preemptIfDue(Thread& thread) { dispatcher_->preemptIfDue(thread.task()); }

void Scheduler::wake(Thread& thread) { dispatcher_->wake(thread.task(), WakeReason::kWoken); }

// NOLINTNEXTLINE(readability-convert-member-functions-to-static)
void Scheduler::setPriority(Thread& thread, Priority priority) {
    Inheritance::setBasePriority(thread.task(), priority);
}

void Scheduler::pollWithin(Work work) { dispatcher_->pollWithin(work); }

Thread* Scheduler::mostUrgentReadyHeapThread() const {
    const Task* task = dispatcher_->ready().bestHeapUser();
    return task != nullptr ? task->thread : nullptr;
}

void Scheduler::stopHeapThreads(Thread& collector) {
    dispatcher_->stopHeapThreads(collector.task());
}

void Scheduler::resumeHeapThreads() { dispatcher_->resumeHeapThreads(); }

}  // namespace rtjvm
