// javax.realtime.EventSources: firing events, timers and signals.

#include <algorithm>
#include <span>

#include "native/registry.h"
#include "vm/objects.h"
#include "vm/realtime/event_sources.h"
#include "vm/sched/dispatcher.h"

namespace rtjvm::native {
namespace {

constexpr Nanos kInactive = -1;

EventSources& sourcesOf(Thread& thread) { return thread.vm().state<EventSources>(); }

/// Good until the next poll.
std::span<const ThreadHandle> handlesIn(Thread& thread, Ref array, std::int32_t count) {
    return elementsOf<ThreadHandle>(thread.vm(), array).first(count);
}

std::int32_t fireEvent(Thread& thread, Ref handles, std::int32_t count) {
    return static_cast<std::int32_t>(fireHandlers(
        dispatcherOf(thread), handlesIn(thread, handles, count), thread.scheduler().now()));
}

EventSources::Id openSource(Thread& thread, ThreadHandle scopeKeeper) {
    const EventSources::Id id = sourcesOf(thread).open();
    sourcesOf(thread).find(id)->scopeKeeper.assign(scopeKeeper);
    return id;
}

bool closeSource(Thread& thread, EventSources::Id id) { return sourcesOf(thread).close(id); }

void setSourceHandlers(Thread& thread, EventSources::Id id, Ref handles, std::int32_t count) {
    if (EventSource* source = sourcesOf(thread).find(id)) {
        source->handlers.assign(handlesIn(thread, handles, count));
    }
}

void setSourceSignals(Thread& thread, EventSources::Id id, std::int64_t signals) {
    if (EventSource* source = sourcesOf(thread).find(id)) {
        sourcesOf(thread).setSignals(*source, static_cast<std::uint64_t>(signals));
    }
}

void setFirstFiring(Thread& thread, EventSources::Id id, Nanos instant) {
    EventSource* timer = sourcesOf(thread).find(id);
    if (timer != nullptr && !timer->hasFired) {
        dispatcherOf(thread).setAlarm(timer->alarm, std::max(instant, thread.scheduler().now()));
        dispatcherOf(thread).catchUp();
    }
}

void setTimerInterval(Thread& thread, EventSources::Id id, Nanos interval) {
    if (EventSource* timer = sourcesOf(thread).find(id)) {
        timer->interval = interval;
    }
}

void setTimerEnabled(Thread& thread, EventSources::Id id, bool enabled) {
    if (EventSource* timer = sourcesOf(thread).find(id)) {
        timer->enabled = enabled;
    }
}

Nanos nextFiring(Thread& thread, EventSources::Id id) {
    dispatcherOf(thread).catchUp();
    const EventSource* timer = sourcesOf(thread).find(id);
    return timer != nullptr ? timer->alarm.due() : kInactive;
}

}  // namespace

NativeClasses eventNatives() {
    static constexpr NativeMethod kSources[] = {
        bind<fireEvent>("fire"),
        bind<openSource>("open"),
        bind<closeSource>("close"),
        bind<setSourceHandlers>("setHandlers"),
        bind<setSourceSignals>("setSignals"),
        bind<setFirstFiring>("setFirstFiring"),
        bind<setTimerInterval>("setInterval"),
        bind<setTimerEnabled>("setEnabled"),
        bind<nextFiring>("nextFiring"),
    };
    static constexpr NativeClass kClasses[] = {{"javax/realtime/EventSources", kSources}};
    return kClasses;
}

}  // namespace rtjvm::native
