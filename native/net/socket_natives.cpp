// Making and connecting sockets: TCP, UDP and Unix-domain. None of these blocks; when one answers
// "unavailable", the JDK waits in Net.poll.

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/un.h>

#include "native/io/descriptors.h"
#include "native/java_values.h"
#include "native/net/socket_address.h"
#include "native/nio/channel_status.h"
#include "native/registry.h"
#include "vm/call.h"
#include "vm/exceptions.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

std::int32_t createSocket(Thread& thread, bool preferIPv6, bool stream, bool reuse,
                          bool /*fastLoopback*/) {
    const bool ipv6 = preferIPv6 && hasIPv6(thread);
    const int fd = checkSocket(
        thread,
        socket(ipv6 ? AF_INET6 : AF_INET, (stream ? SOCK_STREAM : SOCK_DGRAM) | SOCK_CLOEXEC, 0));
    const auto set = [fd](int level, int option, int value) {
        setsockopt(fd, level, option, &value, sizeof value);
    };
    set(SOL_SOCKET, SO_REUSEADDR, reuse ? 1 : 0);
    if (ipv6) {
        set(IPPROTO_IPV6, IPV6_V6ONLY, 0);
    }
    if (!stream) {
        // Receive only from the groups that this very socket has joined.
        set(IPPROTO_IP, IP_MULTICAST_ALL, 0);
        set(IPPROTO_IPV6, IPV6_MULTICAST_ALL, 0);
        set(IPPROTO_IPV6, IPV6_MULTICAST_HOPS, 1);
    }
    return fd;
}

void bindTo(Thread& thread, Ref descriptor, const SocketAddress& address) {
    checkSocket(thread, ::bind(descriptorOf(thread, descriptor), address.as(), address.length));
}

std::int32_t connectTo(Thread& thread, Ref descriptor, const SocketAddress& address) {
    const int fd = descriptorOf(thread, descriptor);
    const int flags = fcntl(fd, F_GETFL);
    fcntl(fd, F_SETFL, flags | O_NONBLOCK);
    const Outcome outcome = outcomeOf(connect(fd, address.as(), address.length));
    fcntl(fd, F_SETFL, flags);
    thread.charge(10 * kSystemCallWork);
    return outcome == -EINPROGRESS ? kChannelUnavailable : 1 + orSocketError(thread, outcome);
}

/// Gives 1 with `accepted` and `peer` filled in, or a status.
std::int32_t acceptFrom(Thread& thread, Ref listener, Ref accepted, SocketAddress& peer) {
    const int fd = descriptorOf(thread, listener);
    if (awaitEvents(thread, fd, POLLIN, 0) == 0) {
        return kChannelUnavailable;
    }
    const Outcome outcome = charged(thread, accept4(fd, peer.as(), &peer.length, SOCK_CLOEXEC));
    if (outcome < 0) {
        return channelStatus(thread, outcome == -ECONNABORTED ? -EAGAIN : outcome);
    }
    setDescriptor(thread, accepted, static_cast<int>(outcome));
    return 1;
}

void bindSocket(Thread& thread, Ref descriptor, bool preferIPv6, bool /*exclusive*/, Ref address,
                std::int32_t port) {
    bindTo(thread, descriptor, socketAddressOf(thread, address, port, preferIPv6));
}

std::int32_t connectSocket(Thread& thread, bool preferIPv6, Ref descriptor, Ref address,
                           std::int32_t port) {
    return connectTo(thread, descriptor, socketAddressOf(thread, address, port, preferIPv6));
}

void listenOnSocket(Thread& thread, Ref descriptor, std::int32_t backlog) {
    checkSocket(thread, listen(descriptorOf(thread, descriptor), backlog));
}

std::int32_t acceptConnection(Thread& thread, Ref listener, Ref accepted, Ref peerHolder) {
    SocketAddress peer;
    const std::int32_t status = acceptFrom(thread, listener, accepted, peer);
    if (status > 0) {
        const Ref address = newInetAddress(thread, peer);
        storeElement(thread, peerHolder, 0,
                     construct(thread, "java/net/InetSocketAddress", "(Ljava/net/InetAddress;I)V",
                               address, peer.port()));
    }
    return status;
}

/// Java's constants for `how` are the system's.
void shutDownSocket(Thread& thread, Ref descriptor, std::int32_t how) {
    const Outcome outcome = charged(thread, shutdown(descriptorOf(thread, descriptor), how));
    orSocketError(thread, outcome == -ENOTCONN ? 0 : outcome);
}

template <auto kQuery>
SocketAddress endOf(Thread& thread, Ref descriptor) {
    SocketAddress address;
    checkSocket(thread, kQuery(descriptorOf(thread, descriptor), address.as(), &address.length));
    return address;
}

template <auto kQuery>
std::int32_t portOfEnd(Thread& thread, Ref descriptor) {
    return endOf<kQuery>(thread, descriptor).port();
}

template <auto kQuery>
Ref addressOfEnd(Thread& thread, Ref descriptor) {
    return newInetAddress(thread, endOf<kQuery>(thread, descriptor));
}

std::int32_t pollSocket(Thread& thread, Ref descriptor, std::int32_t events,
                        std::int64_t timeoutMillis) {
    thread.charge(kSystemCallWork);
    const Outcome outcome = awaitEvents(thread, descriptorOf(thread, descriptor),
                                        static_cast<short>(events), timeoutOfMillis(timeoutMillis));
    return outcome < 0 ? 0 : static_cast<std::int32_t>(outcome);
}

void checkConnectionMade(Thread& thread, std::int32_t fd) {
    int error = 0;
    socklen_t length = sizeof error;
    checkSocket(thread, getsockopt(fd, SOL_SOCKET, SO_ERROR, &error, &length));
    orSocketError(thread, -error);
}

bool pollConnection(Thread& thread, Ref descriptor, std::int64_t timeoutMillis) {
    const std::int32_t events = pollSocket(thread, descriptor, POLLOUT, timeoutMillis);
    if (events != 0) {
        checkConnectionMade(thread, descriptorOf(thread, descriptor));
        orSocketError(thread, (events & POLLHUP) != 0 ? -ENOTCONN : 0);
    }
    return events != 0;
}

std::int32_t availableOnSocket(Thread& thread, Ref descriptor) {
    int count = 0;
    checkSocket(thread, ioctl(descriptorOf(thread, descriptor), FIONREAD, &count));
    return count;
}

std::int32_t sendUrgentByte(Thread& thread, Ref descriptor, std::int8_t byte) {
    return channelStatus(thread, charged(thread, send(descriptorOf(thread, descriptor), &byte, 1,
                                                      MSG_OOB | MSG_DONTWAIT | MSG_NOSIGNAL)));
}

bool discardUrgentByte(Thread& thread, Ref descriptor) {
    char byte = 0;
    return charged(thread,
                   recv(descriptorOf(thread, descriptor), &byte, 1, MSG_OOB | MSG_DONTWAIT)) > 0;
}

// Unix-domain sockets, whose addresses are paths in byte arrays.

SocketAddress localSocketAddress(Thread& thread, Ref pathBytes) {
    const std::string path = contentsOf(thread, pathBytes);
    SocketAddress address;
    if (path.size() >= sizeof(sockaddr_un::sun_path)) {
        throwJava(thread, "java/net/SocketException", "Unix domain path too long");
    }
    address.storage.ss_family = AF_UNIX;
    address.length = sizeof(sockaddr_un);
    path.copy(address.as<sockaddr_un>()->sun_path, path.size());
    return address;
}

Ref pathOfLocalSocket(Thread& thread, const SocketAddress& address) {
    return newByteArray(thread, address.as<sockaddr_un>()->sun_path);
}

std::int32_t createLocalSocket(Thread& thread) {
    return checkSocket(thread, socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0));
}

void bindLocalSocket(Thread& thread, Ref descriptor, Ref path) {
    bindTo(thread, descriptor, localSocketAddress(thread, path));
}

std::int32_t connectLocalSocket(Thread& thread, Ref descriptor, Ref path) {
    return connectTo(thread, descriptor, localSocketAddress(thread, path));
}

std::int32_t acceptLocalConnection(Thread& thread, Ref listener, Ref accepted, Ref peerHolder) {
    SocketAddress peer;
    const std::int32_t status = acceptFrom(thread, listener, accepted, peer);
    if (status > 0) {
        storeElement(thread, peerHolder, 0, pathOfLocalSocket(thread, peer));
    }
    return status;
}

Ref ownPathOfLocalSocket(Thread& thread, Ref descriptor) {
    return pathOfLocalSocket(thread, endOf<getsockname>(thread, descriptor));
}

}  // namespace

NativeClasses socketNatives() {
    static constexpr NativeMethod kNet[] = {
        bind<createSocket>("socket0"),
        bind<bindSocket>("bind0"),
        bind<connectSocket>("connect0"),
        bind<listenOnSocket>("listen"),
        bind<acceptConnection>("accept"),
        bind<shutDownSocket>("shutdown"),
        bind<portOfEnd<getsockname>>("localPort"),
        bind<portOfEnd<getpeername>>("remotePort"),
        bind<addressOfEnd<getsockname>>("localInetAddress"),
        bind<addressOfEnd<getpeername>>("remoteInetAddress"),
        bind<pollSocket>("poll"),
        bind<pollConnection>("pollConnect"),
        bind<availableOnSocket>("available"),
        bind<sendUrgentByte>("sendOOB"),
        bind<discardUrgentByte>("discardOOB"),
        leaf<constantNative<short{POLLIN}>>("pollinValue"),
        leaf<constantNative<short{POLLOUT}>>("polloutValue"),
        leaf<constantNative<short{POLLERR}>>("pollerrValue"),
        leaf<constantNative<short{POLLHUP}>>("pollhupValue"),
        leaf<constantNative<short{POLLNVAL}>>("pollnvalValue"),
        leaf<constantNative<short{POLLOUT}>>("pollconnValue"),
    };
    static constexpr NativeMethod kAsynchronous[] = {bind<checkConnectionMade>("checkConnect")};
    static constexpr NativeMethod kLocal[] = {
        leaf<constantNative<true>>("init"),     bind<createLocalSocket>("socket0"),
        bind<bindLocalSocket>("bind0"),         bind<connectLocalSocket>("connect0"),
        bind<acceptLocalConnection>("accept0"), bind<ownPathOfLocalSocket>("localAddress0"),
    };
    static constexpr NativeClass kClasses[] = {
        {"sun/nio/ch/Net", kNet},
        {"sun/nio/ch/UnixAsynchronousSocketChannelImpl", kAsynchronous},
        {"sun/nio/ch/UnixDomainSockets", kLocal},
    };
    return kClasses;
}

}  // namespace rtjvm::native
