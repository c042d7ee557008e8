#include "vm/sched/alarms.h"

namespace rtjvm {

AlarmQueue::~AlarmQueue() {
    for (const auto& [key, alarm] : alarms_) {
        alarm->queue_ = nullptr;
    }
}

bool AlarmQueue::ringNext(Nanos now) {
    const Nanos due = nextDue();
    if (due > now) {
        return false;
    }
    Alarm& alarm = *alarms_.begin()->second;
    alarm.cancel();
    alarm.action_(due);
    return true;
}

void Alarm::set(AlarmQueue& queue, Nanos due) {
    cancel();
    if (due == kNever) {
        return;
    }
    const AlarmQueue::Key key{due, queue.sequence_++};
    if (spareNode_.empty()) {
        position_ = queue.alarms_.emplace(key, this).first;
    } else {
        spareNode_.key() = key;
        position_ = queue.alarms_.insert(std::move(spareNode_)).position;
    }
    queue_ = &queue;
}

void Alarm::cancel() {
    if (queue_ != nullptr) {
        spareNode_ = std::exchange(queue_, nullptr)->alarms_.extract(position_);
    }
}

}  // namespace rtjvm
