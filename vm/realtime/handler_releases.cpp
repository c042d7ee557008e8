#include "vm/realtime/handler_releases.h"

#include <algorithm>
#include <utility>

namespace rtjvm {

HandlerReleases::HandlerReleases(Task& task, IdleHandlers* idle)
    : Schedulable(task), idle_(idle), isDaemon_(!task.keepsVmAlive) {}

FireResult HandlerReleases::fire(Nanos time) {
    const Nanos earliest = lastRelease_ ? after(*lastRelease_, spec().minInterarrival) : time;
    if (spec().minInterarrival > 0 && time < earliest && spec().whenEarly != ArrivalPolicy::kSave) {
        return refuse(spec().whenEarly, FireResult::kTooEarly, time);
    }
    const bool isFull = unfinished() >= std::max<std::size_t>(spec().queueLength, 1);
    if (isFull && spec().whenFull != ArrivalPolicy::kSave) {
        return refuse(spec().whenFull, FireResult::kQueueOverflow, time);
    }
    lastRelease_ = std::max(time, earliest);
    addRelease(time, *lastRelease_);
    becomeBusy();
    sleeper_.wakeOne();
    return FireResult::kDone;
}

FireResult HandlerReleases::refuse(ArrivalPolicy policy, FireResult exception, Nanos time) {
    if (policy == ArrivalPolicy::kReplace) {
        replaceNewest(time);
    }
    return policy == ArrivalPolicy::kExcept ? exception : FireResult::kDone;
}

void HandlerReleases::hold() {
    ++holds_;
    becomeBusy();
}

void HandlerReleases::dropHold() {
    if (--holds_ == 0) {
        sleeper_.wakeOne();
    }
}

bool HandlerReleases::awaitArrival() {
    completeRelease();
    Thread& thread = *task().thread;
    thread.setPendingAsync(kNull);
    task().interrupted = false;
    while (waiting() == 0 || nextReleaseTime() > dispatcher().now()) {
        if (waiting() > 0) {
            sleeper_.wait(thread, nextReleaseTime());
        } else if (!rest()) {
            return false;
        }
    }
    beginRelease();
    return true;
}

bool HandlerReleases::rest() {
    Thread& thread = *task().thread;
    if (holds_ > 0) {
        sleeper_.wait(thread);
        return true;
    }
    if (idle_ == nullptr || dismissed_) {
        // The next thread would not know when the last arrival was, so wait until none is early.
        const Nanos quiet = after(lastRelease_.value_or(0), spec().minInterarrival);
        if (!lastRelease_ || dispatcher().now() >= quiet) {
            return false;
        }
        sleeper_.wait(thread, quiet);
        return true;
    }
    leaveIdleList();
    idlePosition_ = idle_->handlers.insert(idle_->handlers.end(), this);
    if (idle_->handlers.size() > IdleHandlers::kLimit) {
        HandlerReleases& oldest = *idle_->handlers.front();
        oldest.leaveIdleList();
        oldest.dismissed_ = true;
        oldest.sleeper_.wakeOne();
    }
    dispatcher().setKeepsVmAlive(task(), false);
    sleeper_.wait(thread);
    return true;
}

void HandlerReleases::becomeBusy() {
    leaveIdleList();
    dismissed_ = false;
    dispatcher().setKeepsVmAlive(task(), !isDaemon_);
}

void HandlerReleases::leaveIdleList() {
    if (idlePosition_) {
        idle_->handlers.erase(*std::exchange(idlePosition_, std::nullopt));
    }
}

}  // namespace rtjvm
