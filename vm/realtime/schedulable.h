#pragma once

#include <cstddef>
#include <deque>
#include <memory>

#include "vm/realtime/async_transfer.h"
#include "vm/realtime/held_handlers.h"
#include "vm/realtime/release_spec.h"
#include "vm/sched/dispatcher.h"

namespace rtjvm {

class ProcessingGroup;

/// The releases of a real-time thread or an event handler: their deadlines, their cost and their
/// statistics. Subclasses decide when a release happens.
class Schedulable : public Supervisor {
public:
    explicit Schedulable(Task& task);

    /// Releases that have already happened keep their deadlines.
    virtual void configure(const ReleaseSpec& spec, ThreadHandle missHandler,
                           ThreadHandle overrunHandler);

    /// Null for none.
    void joinGroup(std::shared_ptr<ProcessingGroup> group);

    /// Completes the present release, lets go of other schedulables, and destroys this object.
    void retire();

    void consumed(Nanos cpu, Nanos now) override;
    [[nodiscard]] Nanos allowance() const override;
    [[nodiscard]] bool holdsThread() const override;

    AsyncTransfer& asyncTransfer() { return asyncTransfer_; }

    /// Whose changes this schedulable follows.
    ParametersId schedulingParameters = 0;
    ParametersId releaseParameters = 0;

protected:
    struct Release {
        /// When it may begin.
        Nanos time;
        /// What its deadline and its response time count from: `time`, unless it came too soon.
        Nanos arrival;
        Nanos deadline;
    };

    void addRelease(Nanos arrival, Nanos time);
    /// Makes the newest waiting release one that arrived at `arrival`.
    void replaceNewest(Nanos arrival);
    /// Forgets the oldest releases that have not begun.
    void dropWaiting(std::size_t count);
    void beginRelease();
    /// Does nothing if no release has begun.
    void completeRelease();

    [[nodiscard]] std::size_t unfinished() const { return releases_.size(); }
    [[nodiscard]] std::size_t waiting() const { return releases_.size() - (begun_ ? 1 : 0); }
    [[nodiscard]] Nanos nextReleaseTime() const { return releases_[begun_ ? 1 : 0].time; }

    virtual void missedDeadline(Nanos now) { missHandler_.fire(now); }

    /// Whether a thread that has used up its cost should stand still until its next release.
    [[nodiscard]] virtual bool enforcesCost() const { return false; }

    [[nodiscard]] Task& task() const { return task_; }
    [[nodiscard]] Dispatcher& dispatcher() const { return task_.dispatcher; }
    [[nodiscard]] const ReleaseSpec& spec() const { return spec_; }
    [[nodiscard]] const HeldHandlers& missHandler() const { return missHandler_; }
    [[nodiscard]] bool hasOverrunHandler() const { return !overrunHandler_.empty(); }

private:
    void watchNextDeadline();
    void deadlinePassed(Nanos now);
    void overran(Nanos now);
    void renewBudget();
    [[nodiscard]] bool isMetered() const { return begun_ && spec_.cost > 0 && !overrun_; }

    Task& task_;
    ReleaseSpec spec_;
    HeldHandlers missHandler_;
    HeldHandlers overrunHandler_;
    std::shared_ptr<ProcessingGroup> group_;

    /// Oldest first. Only the oldest can have begun.
    std::deque<Release> releases_;
    bool begun_ = false;
    /// How many of the oldest are known to be late.
    std::size_t late_ = 0;
    Alarm deadlineAlarm_;

    Nanos consumption_ = 0;
    bool overrun_ = false;

    AsyncTransfer asyncTransfer_;
};

/// Null unless the thread is alive and is that kind of schedulable.
template <class Kind = Schedulable>
Kind* findSchedulable(const Thread* thread) {
    return thread != nullptr ? dynamic_cast<Kind*>(thread->task().supervisor.get()) : nullptr;
}

template <class Kind = Schedulable>
Kind* findSchedulable(const Dispatcher& dispatcher, ThreadHandle handle) {
    return findSchedulable<Kind>(dispatcher.threads().withHandle(handle));
}

}  // namespace rtjvm
