#include "vm/realtime/processing_group.h"

#include <algorithm>

#include "vm/sched/dispatcher.h"

namespace rtjvm {

ProcessingGroup::ProcessingGroup(Dispatcher& dispatcher)
    : dispatcher_(dispatcher),
      missHandler_(dispatcher),
      overrunHandler_(dispatcher),
      periodAlarm_([this](Nanos due) { replenish(due); }),
      deadlineAlarm_([this](Nanos due) { checkDeadline(due); }) {}

void ProcessingGroup::configure(const ReleaseSpec& spec, ThreadHandle missHandler,
                                ThreadHandle overrunHandler) {
    const bool isNew = spec_.period == 0;
    spec_ = spec;
    missHandler_.assign(missHandler);
    overrunHandler_.assign(overrunHandler);
    if (isNew) {
        dispatcher_.setAlarm(periodAlarm_, std::max(spec.start, dispatcher_.now()));
    }
    resumeMembers();
}

void ProcessingGroup::remove(Task& member) {
    members_.erase(std::ranges::find(members_, &member));
    if (members_.empty()) {
        missHandler_.clear();
        overrunHandler_.clear();
    }
}

void ProcessingGroup::consumed(Nanos cpu, Nanos now) {
    const bool wasExhausted = isExhausted();
    consumption_ += cpu;
    if (isExhausted() && !wasExhausted) {
        overrunHandler_.fire(now);
    }
}

Nanos ProcessingGroup::allowance() const {
    return isLimited() && !isExhausted() ? spec_.cost - consumption_ : kNever;
}

void ProcessingGroup::replenish(Nanos due) {
    started_ = true;
    consumption_ = 0;
    // Set first, so that a deadline at the end of the period is checked before the next begins.
    dispatcher_.setAlarm(deadlineAlarm_, after(due, std::min(spec_.deadline, spec_.period)));
    dispatcher_.setAlarm(periodAlarm_, nextPeriod(due, spec_.period));
    resumeMembers();
}

/// The group is late if it still has budget that a member is waiting to use.
void ProcessingGroup::checkDeadline(Nanos due) {
    const auto wantsToRun = [](const Task* member) {
        return member->state != Task::State::kBlocked;
    };
    if (!missHandler_.empty() && !isExhausted() && std::ranges::any_of(members_, wantsToRun)) {
        missHandler_.fire(due);
    }
}

void ProcessingGroup::resumeMembers() {
    for (Task* member : members_) {
        dispatcher_.endHold(*member);
    }
}

std::shared_ptr<ProcessingGroup> ProcessingGroups::find(ParametersId id) {
    const auto found = groups_.find(id);
    return found != groups_.end() ? found->second.lock() : nullptr;
}

std::shared_ptr<ProcessingGroup> ProcessingGroups::findOrMake(Dispatcher& dispatcher,
                                                              ParametersId id) {
    std::shared_ptr<ProcessingGroup> group = find(id);
    if (group == nullptr) {
        std::erase_if(groups_, [](const auto& entry) { return entry.second.expired(); });
        group = std::make_shared<ProcessingGroup>(dispatcher);
        groups_[id] = group;
    }
    return group;
}

}  // namespace rtjvm
