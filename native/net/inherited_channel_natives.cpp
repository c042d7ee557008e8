// System.inheritedChannel: the socket that inetd or systemd has made standard input.

#include <fcntl.h>
#include <sys/un.h>
#include <unistd.h>

#include "native/io/descriptors.h"
#include "native/java_values.h"
#include "native/net/socket_address.h"
#include "native/registry.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

/// -1 for what is no socket.
int socketProperty(int fd, int name) {
    int value = 0;
    socklen_t length = sizeof value;
    return getsockopt(fd, SOL_SOCKET, name, &value, &length) == 0 ? value : -1;
}

/// Java's numbers for streams and datagrams are the system's.
std::int32_t inheritedType(Thread& /*thread*/, std::int32_t fd) {
    return socketProperty(fd, SO_TYPE);
}

std::int32_t inheritedFamily(Thread& /*thread*/, std::int32_t fd) {
    switch (socketProperty(fd, SO_DOMAIN)) {
        case AF_INET: return 1;
        case AF_INET6: return 2;
        case AF_UNIX: return 3;
        default: return -1;
    }
}

/// Its family is AF_UNSPEC if the socket is not connected.
SocketAddress inheritedPeer(int fd) {
    SocketAddress peer;
    getpeername(fd, peer.as(), &peer.length);
    return peer;
}

bool inheritedIsConnected(Thread& /*thread*/, std::int32_t fd) {
    return inheritedPeer(fd).storage.ss_family != AF_UNSPEC;
}

Ref inheritedPeerAddress(Thread& thread, std::int32_t fd) {
    return inheritedIsConnected(thread, fd) ? newInetAddress(thread, inheritedPeer(fd)) : kNull;
}

std::int32_t inheritedPeerPort(Thread& /*thread*/, std::int32_t fd) {
    return inheritedPeer(fd).port();
}

Ref inheritedPeerPath(Thread& thread, std::int32_t fd) {
    return newByteArray(thread, inheritedPeer(fd).as<sockaddr_un>()->sun_path);
}

std::int32_t copyInherited(Thread& thread, std::int32_t fd) {
    return checkIo(thread, fcntl(fd, F_DUPFD_CLOEXEC, 0));
}

void replaceInherited(Thread& thread, std::int32_t replacement, std::int32_t fd) {
    orThrow(thread, replaceDescriptor(thread, fd, replacement));
}

std::int32_t openStandIn(Thread& thread, Ref path, std::int32_t flags) {
    return checkIo(thread, open(toUtf8(thread, path).c_str(), flags | O_CLOEXEC));
}

void closeInherited(Thread& thread, std::int32_t fd) {
    orThrow(thread, closeDescriptor(thread, fd));
}

}  // namespace

NativeClasses inheritedChannelNatives() {
    static constexpr NativeMethod kChannel[] = {
        leaf<inheritedType>("soType0"),
        leaf<inheritedFamily>("addressFamily"),
        leaf<inheritedIsConnected>("isConnected"),
        bind<inheritedPeerAddress>("inetPeerAddress0"),
        leaf<inheritedPeerPort>("peerPort0"),
        bind<inheritedPeerPath>("unixPeerAddress0"),
        bind<copyInherited>("dup"),
        bind<replaceInherited>("dup2"),
        bind<openStandIn>("open0"),
        bind<closeInherited>("close0"),
    };
    static constexpr NativeClass kClasses[] = {{"sun/nio/ch/InheritedChannel", kChannel}};
    return kClasses;
}

}  // namespace rtjvm::native
