// WatchService, which stands on inotify.

#include <poll.h>
#include <sys/epoll.h>
#include <sys/inotify.h>
#include <sys/socket.h>

#include <array>
#include <cstddef>

#include "native/io/descriptors.h"
#include "native/nio/unix_call.h"
#include "native/registry.h"
#include "support/files.h"
#include "vm/classes.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

Ref inotifyEventOffsets(Thread& thread) {
    static constexpr std::array<std::int32_t, 5> kOffsets{
        offsetof(inotify_event, wd), offsetof(inotify_event, mask), offsetof(inotify_event, cookie),
        offsetof(inotify_event, len), offsetof(inotify_event, name)};
    const Ref array =
        newArray(thread, arrayClassOf(thread, primitiveClass(thread.vm(), 'I')), kOffsets.size());
    writeElements(thread, array, 0, std::span<const std::int32_t>(kOffsets));
    return array;
}

std::int32_t createInotify(Thread& thread) { return checkUnix(thread, inotify_init1(IN_CLOEXEC)); }

void configureWatchBlocking(Thread& thread, std::int32_t fd, bool blocking) {
    orUnixError(thread, setBlocking(fd, blocking));
}

void makeWatchSocketPair(Thread& thread, Ref ends) {
    std::array<int, 2> pair{};
    checkUnix(thread, socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, pair.data()));
    writeElements(thread, ends, 0, std::span<int>(pair));
}

/// Waits until either is readable, and says how many are.
std::int32_t awaitEither(Thread& thread, std::int32_t first, std::int32_t second) {
    const UniqueFd both(checkUnix(thread, epoll_create1(EPOLL_CLOEXEC)));
    std::array<epoll_event, 2> events{};
    for (const int fd : {first, second}) {
        epoll_event interest{EPOLLIN, {.fd = fd}};
        checkUnix(thread, epoll_ctl(both.get(), EPOLL_CTL_ADD, fd, &interest));
    }
    awaitEvents(thread, both.get(), POLLIN, kNever);
    return checkUnix(thread, epoll_wait(both.get(), events.data(), events.size(), 0));
}

}  // namespace

NativeClasses watchServiceNatives() {
    using Int = std::int32_t;
    static constexpr NativeMethod kService[] = {
        leaf<constantNative<int{sizeof(inotify_event)}>>("eventSize"),
        bind<inotifyEventOffsets>("eventOffsets"),
        bind<createInotify>("inotifyInit"),
        bind<unixCall<inotify_add_watch, Int, Int, NativeText, Int>>("inotifyAddWatch"),
        bind<unixCall<inotify_rm_watch, void, Int, Int>>("inotifyRmWatch"),
        bind<configureWatchBlocking>("configureBlocking"),
        bind<makeWatchSocketPair>("socketpair"),
        bind<awaitEither>("poll"),
    };
    static constexpr NativeClass kClasses[] = {{"sun/nio/fs/LinuxWatchService", kService}};
    return kClasses;
}

}  // namespace rtjvm::native
