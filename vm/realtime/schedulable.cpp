#include "vm/realtime/schedulable.h"

#include <algorithm>
#include <utility>

#include "vm/realtime/processing_group.h"

namespace rtjvm {
namespace {

constexpr TraceLabel kReleaseLabel{"release", "thread"};
constexpr TraceLabel kCompletionLabel{"completion", "thread", "response_ns"};
constexpr TraceLabel kMissLabel{"deadline miss", "deadline"};
constexpr TraceLabel kOverrunLabel{"cost overrun", "thread"};

}  // namespace

Schedulable::Schedulable(Task& task)
    : task_(task),
      missHandler_(task.dispatcher),
      overrunHandler_(task.dispatcher),
      deadlineAlarm_([this](Nanos due) { deadlinePassed(due); }),
      asyncTransfer_(task) {}

void Schedulable::configure(const ReleaseSpec& spec, ThreadHandle missHandler,
                            ThreadHandle overrunHandler) {
    spec_ = spec;
    missHandler_.assign(missHandler);
    overrunHandler_.assign(overrunHandler);
    overrun_ = overrun_ && spec.cost > 0 && consumption_ >= spec.cost;
    dispatcher().endHold(task_);
    // The countdown may be wound for the old cost.
    dispatcher().pollWithin(0);
}

void Schedulable::joinGroup(std::shared_ptr<ProcessingGroup> group) {
    if (group != nullptr) {
        group->add(task_);
    }
    if (const auto previous = std::exchange(group_, std::move(group))) {
        previous->remove(task_);
    }
    dispatcher().endHold(task_);
    dispatcher().pollWithin(0);
}

void Schedulable::retire() {
    completeRelease();
    missHandler_.clear();
    overrunHandler_.clear();
    joinGroup(nullptr);
    task_.thread->setPendingAsync(kNull);
    task_.supervisor.reset();
}

void Schedulable::addRelease(Nanos arrival, Nanos time) {
    releases_.push_back({time, arrival, after(arrival, spec_.deadline)});
    ++task_.record.releases;
    dispatcher().trace().instant(kReleaseLabel, task_.record.track, time);
    if (releases_.size() == late_ + 1) {
        watchNextDeadline();
    }
    if (overrun_ && enforcesCost()) {
        renewBudget();
    }
}

void Schedulable::replaceNewest(Nanos arrival) {
    if (waiting() == 0 || late_ == releases_.size()) {
        return;
    }
    Release& newest = releases_.back();
    newest = {std::max(newest.time, arrival), arrival, after(arrival, spec_.deadline)};
    watchNextDeadline();
}

void Schedulable::dropWaiting(std::size_t count) {
    const std::size_t first = begun_ ? 1 : 0;
    const auto from = releases_.begin() + static_cast<std::ptrdiff_t>(first);
    releases_.erase(from, from + static_cast<std::ptrdiff_t>(count));
    if (late_ > first) {
        late_ -= std::min(late_ - first, count);
    }
    watchNextDeadline();
}

void Schedulable::beginRelease() {
    const Nanos latency = dispatcher().catchUp() - releases_.front().time;
    task_.record.maxReleaseLatency = std::max(task_.record.maxReleaseLatency, latency);
    begun_ = true;
    renewBudget();
    dispatcher().pollWithin(dispatcher().workUntil(allowance()));
}

void Schedulable::completeRelease() {
    if (!begun_) {
        return;
    }
    const Nanos now = dispatcher().catchUp();
    const Nanos response = now - releases_.front().arrival;
    task_.record.maxResponse = std::max(task_.record.maxResponse, response);
    dispatcher().trace().instant(kCompletionLabel, task_.record.track, now, response);
    releases_.pop_front();
    begun_ = false;
    overrun_ = false;
    late_ -= std::min<std::size_t>(late_, 1);
    watchNextDeadline();
}

void Schedulable::watchNextDeadline() {
    // To finish at the very instant of the deadline is to meet it.
    const Nanos due = late_ < releases_.size() ? after(releases_[late_].deadline, 1) : kNever;
    dispatcher().setAlarm(deadlineAlarm_, due);
}

void Schedulable::deadlinePassed(Nanos now) {
    ++late_;
    ++task_.record.deadlineMisses;
    dispatcher().trace().instant(kMissLabel, task_.record.track, now);
    watchNextDeadline();
    missedDeadline(now);
}

void Schedulable::consumed(Nanos cpu, Nanos now) {
    consumption_ += cpu;
    if (isMetered() && consumption_ >= spec_.cost) {
        overran(now);
    }
    if (group_ != nullptr) {
        group_->consumed(cpu, now);
    }
}

void Schedulable::overran(Nanos now) {
    overrun_ = true;
    ++task_.record.costOverruns;
    dispatcher().trace().instant(kOverrunLabel, task_.record.track, now);
    if (enforcesCost() && waiting() > 0) {
        renewBudget();
    }
    overrunHandler_.fire(now);
}

void Schedulable::renewBudget() {
    consumption_ = 0;
    overrun_ = false;
    dispatcher().endHold(task_);
}

Nanos Schedulable::allowance() const {
    const Nanos own = isMetered() ? spec_.cost - consumption_ : kNever;
    return group_ != nullptr ? std::min(own, group_->allowance()) : own;
}

bool Schedulable::holdsThread() const {
    return (overrun_ && enforcesCost()) || (group_ != nullptr && group_->isExhausted());
}

}  // namespace rtjvm
