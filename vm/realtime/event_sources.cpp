#include "vm/realtime/event_sources.h"

#include <bit>
#include <utility>

#include "vm/realtime/release_spec.h"
#include "vm/sched/dispatcher.h"
#include "vm/sched/signals.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

bool includesSignal(std::uint64_t signals, int signal) {
    return (signals >> (signal - 1) & 1) != 0;
}

}  // namespace

EventSources::EventSources(Vm& vm) : vm_(vm), dispatcher_(vm.scheduler().dispatcher()) {}

EventSources::Id EventSources::open() {
    const Id id = ++lastId_;
    sources_[id] =
        std::make_unique<EventSource>(dispatcher_, [this, id](Nanos due) { expire(id, due); });
    return id;
}

EventSource* EventSources::find(Id id) {
    const auto found = sources_.find(id);
    return found != sources_.end() ? found->second.get() : nullptr;
}

bool EventSources::close(Id id) {
    auto node = sources_.extract(id);
    if (node.empty()) {
        return false;
    }
    lastClosed_ = std::move(node.mapped());
    lastClosed_->alarm.cancel();
    lastClosed_->handlers.clear();
    lastClosed_->scopeKeeper.clear();
    setSignals(*lastClosed_, 0);
    return true;
}

void EventSources::setSignals(EventSource& source, std::uint64_t signals) {
    std::uint64_t changed = std::exchange(source.signals, signals) ^ signals;
    for (; changed != 0; changed &= changed - 1) {
        const int signal = std::countr_zero(changed) + 1;
        listeners_[signal] += includesSignal(signals, signal) ? 1 : -1;
        Signals::Action action;
        if (listeners_[signal] > 0) {
            action = [this](int received) { signalled(received); };
        }
        vm_.state<Signals>().setAction(signal, std::move(action));
    }
}

void EventSources::expire(Id id, Nanos due) {
    EventSource& timer = *find(id);
    timer.hasFired = true;
    if (timer.enabled) {
        timer.handlers.fire(due);
    }
    if (timer.interval > 0) {
        dispatcher_.setAlarm(timer.alarm, nextPeriod(due, timer.interval));
    } else {
        close(id);
    }
}

void EventSources::signalled(int signal) {
    for (const auto& [id, source] : sources_) {
        if (includesSignal(source->signals, signal)) {
            source->handlers.fire(dispatcher_.now());
        }
    }
}

}  // namespace rtjvm
