// The dispatcher's sense of time: the countdown, the accounts, alarms and idling.

#include <algorithm>
#include <stdexcept>

#include "vm/sched/dispatcher.h"

namespace rtjvm {
namespace {

/// A poll costs about as much as 30 units, which makes polling cheap at the longest winding and
/// prompt at the shortest.
constexpr Work kLongestWinding = 16384;
constexpr Work kShortestRealWinding = 512;

/// On the real clock an event is still seen on time if work is this much slower than its estimate.
constexpr Work kSlowWorkMargin = 8;

constexpr int kPlainTimeoutsPerPoll = 8;

/// The host wakes a sleeper late, so the end of the wait for a real-time alarm is spent awake.
constexpr Nanos kWakeUpMargin = 100 * kMicrosecond;

}  // namespace

Nanos Dispatcher::catchUp() {
    settleWork();
    const Nanos now = clock_.read(0);
    const Nanos elapsed = now - accountedUntil_;
    accountedUntil_ = now;
    if (running_ != nullptr) {
        running_->record.cpuTime += elapsed;
        timeSharing_.ran(*running_, elapsed);
        if (running_->supervisor != nullptr) {
            running_->supervisor->consumed(elapsed, now);
        }
    }
    ringAlarms(now);
    if (now - lastIoCheck_ >= io_.checkInterval()) {
        lastIoCheck_ = now;
        io_.check(0);
    }
    return now;
}

void Dispatcher::settleWork() {
    if (running_ == nullptr) {
        return;
    }
    const Work work = unsettledWork();
    wound_ -= work;
    workDone_ += work;
    running_->workSincePoll += work;
    if (clock_.isVirtual()) {
        clock_.advance(work);
    }
}

void Dispatcher::ringAlarms(Nanos now) {
    while (alarms_.ringNext(now)) {
    }
    for (int rung = 0; rung < kPlainTimeoutsPerPoll && plainTimeouts_.ringNext(now); ++rung) {
    }
}

Nanos Dispatcher::nextAlarm() const {
    return std::min(alarms_.nextDue(), plainTimeouts_.nextDue());
}

void Dispatcher::setAlarm(Alarm& alarm, Nanos due) {
    alarm.set(alarms_, due);
    if (running_ != nullptr && due != kNever) {
        pollWithin(workUntil(due - now()));
    }
}

Nanos Dispatcher::cpuTime(const Task& task) const {
    return task.record.cpuTime + (&task == running_ ? now() - accountedUntil_ : 0);
}

/// A thread that another is waiting for is never held: that would hold the other as well.
bool Dispatcher::mustBeHeld(const Task& task) {
    return task.supervisor != nullptr && task.supervisor->holdsThread() && !task.isBoosted() &&
           !task.insideObservers && task.dispatcher.collector_ != &task;
}

Work Dispatcher::workUntil(Nanos delay) const {
    if (clock_.isVirtual()) {
        // A thread polls when its countdown passes zero, not when it gets there.
        return std::max<Work>(clock_.workFor(delay) - 1, 0);
    }
    return std::max(clock_.workFor(delay) / kSlowWorkMargin, kShortestRealWinding);
}

void Dispatcher::wind(Nanos now) {
    const Task& task = *running_;
    Nanos delay = nextAlarm() - now;
    if (task.supervisor != nullptr) {
        delay = std::min(delay, mustBeHeld(task) ? 0 : task.supervisor->allowance());
    }
    // A thread that keeps blocking before its countdown ends must still reach a poll in time.
    const Work longest = std::max<Work>(kLongestWinding - task.workSincePoll, 0);
    wound_ = std::min(workUntil(delay), longest);
    task.thread->countdown = wound_;
}

void Dispatcher::pollWithin(Work work) {
    if (running_ != nullptr && running_->thread->countdown > work) {
        wound_ -= running_->thread->countdown - work;
        running_->thread->countdown = work;
    }
}

void Dispatcher::idle() {
    const Nanos due = nextAlarm();
    if (due == kNever) {
        if (!io_.isListening()) {
            throw std::runtime_error("deadlock: every thread is waiting, and nothing can wake one");
        }
        io_.check(kNever);
    } else if (clock_.isVirtual()) {
        io_.check(0);
        if (successor() == nullptr) {
            clock_.skipTo(due);
        }
    } else {
        const Nanos wakeUp = std::min(alarms_.nextDue() - kWakeUpMargin, plainTimeouts_.nextDue());
        if (const Nanos delay = wakeUp - now(); delay > 0) {
            io_.check(delay);
        }
    }
}

}  // namespace rtjvm
