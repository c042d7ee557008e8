// Who runs: blocking, waking, preemption and the switch itself.

#include "vm/sched/dispatcher.h"

#include <utility>

namespace rtjvm {
namespace {

constexpr TraceLabel kRunningLabel{"running", "thread", "priority"};

}  // namespace

void Dispatcher::poll(Task& task) {
    if (&task != running_) {
        task.thread->countdown = kWorkChunk;
        return;
    }
    const Nanos now = catchUp();
    const Work work = std::exchange(task.workSincePoll, 0);
    if (TimeSharing::turnIsOver(task)) {
        TimeSharing::startTurn(task);
        stepAside(task, QueueEnd::kBack, now);
    } else if (mustGiveWay(task)) {
        stepAside(task, QueueEnd::kFront, now);
    } else {
        wind(now);
    }
    while (mustBeHeld(task)) {
        task.heldBySupervisor = true;
        block(task, nullptr, kNever, Interruptible::kNo);
    }
    reportPoll(task, work);
}

void Dispatcher::reportPoll(Task& task, Work work) {
    if (task.insideObservers) {
        return;
    }
    task.insideObservers = true;
    // An observer may add another, so no iterator is held.
    for (std::size_t i = 0; i < observers_.size(); ++i) {  // NOLINT(modernize-loop-convert)
        observers_[i]->polled(*task.thread, work);
    }
    task.insideObservers = false;
    settleWork();
    task.workSincePoll = 0;
}

WakeReason Dispatcher::block(Task& task, WaitQueue* queue, Nanos deadline,
                             Interruptible interruptible) {
    if (interruptible == Interruptible::kYes &&
        (task.interrupted || (task.thread->pendingAsync() != kNull && task.canThrowAsync()))) {
        return WakeReason::kInterrupted;
    }
    task.state = Task::State::kBlocked;
    task.interruptible = interruptible;
    if (queue != nullptr) {
        queue->insert(task);
    }
    task.waitIsTimed = deadline != kNever;
    if (deadline < kFarFuture) {
        task.timeout.set(isPlain(task.priority) ? plainTimeouts_ : alarms_, deadline);
    }
    // Only now, because an alarm that is due may be the very one that ends this wait.
    switchAway(task, catchUp());
    return task.wakeReason;
}

void Dispatcher::yield(Task& task) {
    const Nanos now = catchUp();
    TimeSharing::startTurn(task);
    stepAside(task, QueueEnd::kBack, now);
}

void Dispatcher::preemptIfDue(Task& task) {
    if (mustGiveWay(task)) {
        stepAside(task, QueueEnd::kFront, catchUp());
    }
}

void Dispatcher::wake(Task& task, WakeReason reason) {
    if (task.state != Task::State::kBlocked) {
        return;
    }
    if (task.waitQueue != nullptr) {
        task.waitQueue->remove(task);
    }
    task.timeout.cancel();
    task.awaitedLock = nullptr;
    task.heldBySupervisor = false;
    task.wakeReason = reason;
    task.state = Task::State::kReady;
    timeSharing_.woke(task, running_, reason == WakeReason::kTimedOut || task.awaitingIo);
    ready_.push(task, QueueEnd::kBack);
    pollSoonIfOutranked();
}

void Dispatcher::endHold(Task& task) {
    if (task.heldBySupervisor) {
        wake(task, WakeReason::kWoken);
    }
}

void Dispatcher::movePriority(Task& task, Priority priority, QueueEnd end) {
    task.priority = priority;
    if (task.state == Task::State::kReady) {
        ready_.remove(task);
        ready_.push(task, end);
    } else if (WaitQueue* queue = task.waitQueue) {
        queue->remove(task);
        queue->insert(task);
    }
    if (task.isBoosted()) {
        endHold(task);
    }
    pollSoonIfOutranked();
}

void Dispatcher::stopHeapThreads(Task& collector) {
    collector_ = &collector;
    ++stopDepth_;
    pollSoonIfOutranked();
}

void Dispatcher::resumeHeapThreads() {
    if (--stopDepth_ == 0) {
        collector_ = nullptr;
        pollSoonIfOutranked();
    }
}

Task* Dispatcher::successor() const {
    if (collector_ == nullptr) {
        return ready_.best();
    }
    if (Task* noHeap = ready_.bestNoHeap()) {
        return noHeap;
    }
    return collector_->state == Task::State::kReady ? collector_ : nullptr;
}

bool Dispatcher::mustGiveWay(const Task& task) const {
    const Task* rival = successor();
    if (rival == nullptr) {
        return false;
    }
    return &task == collector_ || (rival != collector_ && rival->level > levelOf(task));
}

void Dispatcher::pollSoonIfOutranked() {
    if (running_ != nullptr && mustGiveWay(*running_)) {
        pollWithin(0);
    }
}

void Dispatcher::stepAside(Task& task, QueueEnd end, Nanos now) {
    task.state = Task::State::kReady;
    ready_.push(task, end);
    switchAway(task, now);
}

void Dispatcher::switchAway(Task& task, Nanos now) {
    Task* next = successor();
    handOver(next, now);
    if (next != &task) {
        task.fiber.switchTo(next != nullptr ? next->fiber : host_);
    }
}

/// Makes `next`, which is ready or null, the running task in all but the stack pointer.
void Dispatcher::handOver(Task* next, Nanos now) {
    Task* previous = std::exchange(running_, next);
    if (next != nullptr) {
        ready_.remove(*next);
        next->state = Task::State::kRunning;
        refreshLockId(*next->thread);
        wind(now);
    }
    if (next == previous) {
        return;
    }
    if (previous != nullptr) {
        trace_.span(kRunningLabel, previous->record.track, dispatchedAt_, now, previous->priority);
    }
    dispatchedAt_ = now;
    for (SchedulerObserver* observer : observers_) {
        observer->switching(previous != nullptr ? previous->thread : nullptr,
                            next != nullptr ? next->thread : nullptr, now);
    }
}

void Dispatcher::refreshLockId(Thread& thread) const {
    thread.lockId_ = monitors_.defaultCeiling == kNoCeiling
                         ? LockId{static_cast<std::uint32_t>(thread.id()) << kLockOwnerShift}
                         : kNoThinLocks;
}

}  // namespace rtjvm
