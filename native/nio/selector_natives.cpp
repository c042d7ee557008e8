// Selectors and asynchronous channels, which stand on epoll.

#include <poll.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>

#include <cstddef>

#include "native/io/descriptors.h"
#include "native/nio/channel_status.h"
#include "native/registry.h"

namespace rtjvm::native {
namespace {

std::int32_t createEpoll(Thread& thread) { return checkIo(thread, epoll_create1(EPOLL_CLOEXEC)); }

/// Gives 0 or an errno.
std::int32_t controlEpoll(Thread& thread, std::int32_t epoll, std::int32_t operation,
                          std::int32_t fd, std::int32_t events) {
    epoll_event interest{static_cast<std::uint32_t>(events), {.fd = fd}};
    return static_cast<std::int32_t>(-charged(thread, epoll_ctl(epoll, operation, fd, &interest)));
}

std::int32_t awaitEpoll(Thread& thread, std::int32_t epoll, std::int64_t events,
                        std::int32_t capacity, std::int32_t timeoutMillis) {
    const Outcome ready = awaitEvents(thread, epoll, POLLIN, timeoutOfMillis(timeoutMillis));
    if (ready <= 0) {
        return channelStatus(thread, ready);
    }
    const int count =
        checkIo(thread, epoll_wait(epoll, pointerAt<epoll_event>(events), capacity, 0));
    return count == 0 && timeoutMillis != 0 ? kChannelInterrupted : count;
}

std::int32_t createWakeUpEvent(Thread& thread) { return checkIo(thread, eventfd(0, EFD_CLOEXEC)); }

std::int32_t raiseWakeUpEvent(Thread& thread, std::int32_t fd) {
    return checkIo(thread, eventfd_write(fd, 1));
}

}  // namespace

NativeClasses selectorNatives() {
    static constexpr NativeMethod kEpoll[] = {
        leaf<constantNative<int{sizeof(epoll_event)}>>("eventSize"),
        leaf<constantNative<int{offsetof(epoll_event, events)}>>("eventsOffset"),
        leaf<constantNative<int{offsetof(epoll_event, data)}>>("dataOffset"),
        bind<createEpoll>("create"),
        bind<controlEpoll>("ctl"),
        bind<awaitEpoll>("wait"),
    };
    static constexpr NativeMethod kEvent[] = {
        bind<createWakeUpEvent>("eventfd0"),
        bind<raiseWakeUpEvent>("set0"),
    };
    static constexpr NativeClass kClasses[] = {{"sun/nio/ch/EPoll", kEpoll},
                                               {"sun/nio/ch/EventFD", kEvent}};
    return kClasses;
}

}  // namespace rtjvm::native
