#include "vm/realtime/thread_releases.h"

#include <algorithm>
#include <utility>

#include "vm/blocking.h"

namespace rtjvm {

ThreadReleases::ThreadReleases(Task& task)
    : Schedulable(task), periodAlarm_([this](Nanos due) { periodDue(due); }) {}

void ThreadReleases::configure(const ReleaseSpec& spec, ThreadHandle missHandler,
                               ThreadHandle overrunHandler) {
    const bool wasPeriodic = isPeriodic();
    Schedulable::configure(spec, missHandler, overrunHandler);
    if (!launched_ || isPeriodic() == wasPeriodic) {
        return;
    }
    descheduled_ = false;
    untoldMisses_ = 0;
    if (isPeriodic()) {
        // The present release stands for the first period, unless that is still to come.
        const Nanos now = dispatcher().now();
        dispatcher().setAlarm(periodAlarm_,
                              spec.start > now ? spec.start : nextPeriod(now, spec.period));
    } else if (unfinished() > 0) {
        periodAlarm_.cancel();
    }
}

void ThreadReleases::launch() {
    launched_ = true;
    const Nanos now = dispatcher().now();
    if (isPeriodic() && spec().start > now) {
        dispatcher().setAlarm(periodAlarm_, spec().start);
    } else {
        periodDue(now);
    }
}

void ThreadReleases::periodDue(Nanos due) {
    if (isPeriodic()) {
        dispatcher().setAlarm(periodAlarm_, nextPeriod(due, spec().period));
    }
    if (!awaiting_ || !descheduled_) {
        addRelease(due, due);
        sleeper_.wakeOne();
    }
}

void ThreadReleases::awaitFirstRelease() {
    while (waiting() == 0) {
        sleeper_.wait(*task().thread);
    }
    beginRelease();
}

bool ThreadReleases::awaitNextPeriod(Interruptible interruptible) {
    dispatcher().catchUp();
    if (untoldMisses_ > 0) {
        --untoldMisses_;
        // The first false only tells of the miss. Each further one also moves on by a release.
        if (!std::exchange(lastResult_, false) && waiting() > 0) {
            completeRelease();
            beginRelease();
        }
        return false;
    }
    completeRelease();
    const WakeReason reason = awaitRelease(interruptible);
    lastResult_ = true;
    beginRelease();
    if (reason == WakeReason::kInterrupted) {
        throwIfInterrupted(*task().thread);
    }
    return true;
}

WakeReason ThreadReleases::awaitRelease(Interruptible interruptible) {
    awaiting_ = true;
    WakeReason reason = WakeReason::kWoken;
    while (reason == WakeReason::kWoken && (descheduled_ || waiting() == 0)) {
        // A thread that is held gets no releases, and so misses no more deadlines.
        dropWaiting(waiting());
        reason = sleeper_.wait(*task().thread, kNever, interruptible);
    }
    awaiting_ = false;
    if (waiting() == 0) {
        // An interrupt counts as a release.
        const Nanos now = dispatcher().now();
        addRelease(now, now);
    }
    return reason;
}

void ThreadReleases::schedulePeriodic() {
    if (std::exchange(descheduled_, false) && awaiting_) {
        dropWaiting(waiting());
    }
}

void ThreadReleases::missedDeadline(Nanos now) {
    if (missHandler().empty()) {
        ++untoldMisses_;
        return;
    }
    deschedulePeriodic();
    for (std::int64_t told = std::exchange(untoldMisses_, 0); told >= 0; --told) {
        missHandler().fire(now);
    }
}

}  // namespace rtjvm
