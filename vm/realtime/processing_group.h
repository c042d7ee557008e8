#pragma once

#include <map>
#include <memory>
#include <vector>

#include "vm/realtime/held_handlers.h"
#include "vm/realtime/release_spec.h"
#include "vm/sched/alarms.h"

namespace rtjvm {

/// Caps its members' combined processor time in each period. It lives while it has members.
class ProcessingGroup {
public:
    explicit ProcessingGroup(Dispatcher& dispatcher);

    /// The first call fixes when the periods start. Until then the members are not limited.
    void configure(const ReleaseSpec& spec, ThreadHandle missHandler, ThreadHandle overrunHandler);

    void add(Task& member) { members_.push_back(&member); }
    void remove(Task& member);

    void consumed(Nanos cpu, Nanos now);
    [[nodiscard]] Nanos allowance() const;
    [[nodiscard]] bool isExhausted() const { return isLimited() && consumption_ >= spec_.cost; }

private:
    [[nodiscard]] bool isLimited() const { return started_ && spec_.cost > 0; }
    void replenish(Nanos due);
    void checkDeadline(Nanos due);
    void resumeMembers();

    Dispatcher& dispatcher_;
    ReleaseSpec spec_;
    HeldHandlers missHandler_;
    HeldHandlers overrunHandler_;
    std::vector<Task*> members_;
    Alarm periodAlarm_;
    Alarm deadlineAlarm_;
    bool started_ = false;
    Nanos consumption_ = 0;
};

/// The groups that have members, by their ProcessingGroupParameters.
class ProcessingGroups {
public:
    /// Null if the group has no members.
    std::shared_ptr<ProcessingGroup> find(ParametersId id);
    std::shared_ptr<ProcessingGroup> findOrMake(Dispatcher& dispatcher, ParametersId id);

private:
    std::map<ParametersId, std::weak_ptr<ProcessingGroup>> groups_;
};

}  // namespace rtjvm
