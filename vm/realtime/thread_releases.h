#pragma once

#include <cstdint>

#include "vm/realtime/schedulable.h"

namespace rtjvm {

/// The releases of a RealtimeThread: one at its start or, if it is periodic, one each period.
class ThreadReleases final : public Schedulable {
public:
    explicit ThreadReleases(Task& task);

    void configure(const ReleaseSpec& spec, ThreadHandle missHandler,
                   ThreadHandle overrunHandler) override;

    /// Sets the first release going, once the thread has been configured.
    void launch();
    [[nodiscard]] bool isLaunched() const { return launched_; }

    // For the thread itself.
    void awaitFirstRelease();
    /// RTSJ's waitForNextPeriod. The interruptible form throws as throwIfInterrupted does.
    bool awaitNextPeriod(Interruptible interruptible);

    void schedulePeriodic();
    void deschedulePeriodic() { descheduled_ = isPeriodic(); }
    [[nodiscard]] bool isAwaitingPeriod() const { return awaiting_; }

private:
    [[nodiscard]] bool isPeriodic() const { return spec().period > 0; }
    [[nodiscard]] bool enforcesCost() const override { return isPeriodic() && hasOverrunHandler(); }
    void missedDeadline(Nanos now) override;
    void periodDue(Nanos due);
    WakeReason awaitRelease(Interruptible interruptible);

    Alarm periodAlarm_;
    WaitQueue sleeper_;
    bool launched_ = false;
    bool awaiting_ = false;
    bool descheduled_ = false;
    /// Misses that neither a handler nor waitForNextPeriod has told of.
    std::int64_t untoldMisses_ = 0;
    bool lastResult_ = true;
};

}  // namespace rtjvm
