#pragma once

#include <cstddef>
#include <list>
#include <optional>

#include "vm/realtime/schedulable.h"

namespace rtjvm {

class HandlerReleases;

/// The handler threads that have nothing to do and that nothing holds, longest idle first.
struct IdleHandlers {
    /// Beyond this many they end, so that handlers which the program has dropped cost nothing.
    static constexpr std::size_t kLimit = 256;

    std::list<HandlerReleases*> handlers;
};

/// The arrivals of an AsyncEventHandler, and the life of the thread that serves them. The thread
/// may end when it is idle and not held; the handler's Java side then starts another on demand.
class HandlerReleases final : public Schedulable {
public:
    /// It starts with one hold. With a null `idle` the thread ends as soon as it may, as one that
    /// keeps a scope in use must.
    HandlerReleases(Task& task, IdleHandlers* idle);

    FireResult fire(Nanos time);

    void hold();
    void dropHold();

    [[nodiscard]] std::size_t fireCount() const { return waiting(); }
    void reduceFireCount(std::size_t by) { dropWaiting(by); }

    /// For the thread itself: completes a release and begins the next. False if the thread must
    /// end.
    bool awaitArrival();

private:
    FireResult refuse(ArrivalPolicy policy, FireResult exception, Nanos time);
    /// False if the thread must end instead.
    bool rest();
    void becomeBusy();
    void leaveIdleList();

    IdleHandlers* idle_;
    std::optional<std::list<HandlerReleases*>::iterator> idlePosition_;
    bool dismissed_ = false;
    bool isDaemon_;
    int holds_ = 1;
    WaitQueue sleeper_;
    /// When the last accepted arrival was allowed to begin.
    std::optional<Nanos> lastRelease_;
};

}  // namespace rtjvm
