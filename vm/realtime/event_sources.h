#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <span>

#include "vm/realtime/held_handlers.h"
#include "vm/sched/alarms.h"

namespace rtjvm {

class Vm;

/// Releases an event's handlers without any thread's help: an active timer, or a binding to
/// signals.
struct EventSource {
    EventSource(Dispatcher& dispatcher, std::function<void(Nanos)> expire)
        : handlers(dispatcher), scopeKeeper(dispatcher), alarm(std::move(expire)) {}

    HeldHandlers handlers;
    /// Never fired: its thread keeps the scope of the Java event in use.
    HeldHandlers scopeKeeper;

    Alarm alarm;
    /// 0 for a timer that fires once.
    Nanos interval = 0;
    /// A disabled timer keeps counting, and loses its firings.
    bool enabled = true;
    bool hasFired = false;

    /// Bit n - 1 stands for signal n.
    std::uint64_t signals = 0;
};

class EventSources {
public:
    /// Never used again. 0 names no source.
    using Id = std::int64_t;

    explicit EventSources(Vm& vm);

    /// The source does nothing until its alarm or its signals are set.
    Id open();
    /// Null once it is closed, as a one-shot timer is when it has fired.
    EventSource* find(Id id);
    /// Says whether it was open.
    bool close(Id id);

    void setSignals(EventSource& source, std::uint64_t signals);

private:
    void expire(Id id, Nanos due);
    void signalled(int signal);

    Vm& vm_;
    Dispatcher& dispatcher_;
    std::map<Id, std::unique_ptr<EventSource>> sources_;
    Id lastId_ = 0;
    /// Kept a little longer, because its own alarm may be what closed it.
    std::unique_ptr<EventSource> lastClosed_;
    /// How many sources each signal has.
    std::map<int, int> listeners_;
};

}  // namespace rtjvm
