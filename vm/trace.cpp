#include "vm/trace.h"

#include <memory>

#include "support/reservation.h"
#include "vm/sched/task.h"
#include "vm/thread.h"

namespace rtjvm {

Track trackOf(const Thread& thread) { return thread.task().record.track; }

Trace::Trace(bool enabled)
    : buffer_(enabled ? std::make_unique<Reservation>(kCapacity * sizeof(TraceEvent)) : nullptr) {}

Trace::~Trace() = default;

std::span<const TraceEvent> Trace::events() const {
    if (!enabled()) {
        return {};
    }
    return {reinterpret_cast<const TraceEvent*>(buffer_->begin()), count_};
}

void Trace::append(const TraceEvent& event) {
    if (count_ == kCapacity) {
        ++dropped_;
        return;
    }
    std::construct_at(reinterpret_cast<TraceEvent*>(buffer_->begin()) + count_++, event);
}

}  // namespace rtjvm
