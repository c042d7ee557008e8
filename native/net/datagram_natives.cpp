// Sending and receiving UDP. A datagram has at most 64 KB and cannot be sliced.

#include <sys/uio.h>

#include <cstddef>

#include "native/io/descriptors.h"
#include "native/net/socket_address.h"
#include "native/nio/channel_status.h"
#include "native/registry.h"
#include "vm/exceptions.h"

namespace rtjvm::native {
namespace {

enum class Way : std::uint8_t { kReceive, kSend };

/// `peer` is null for a connected socket's own peer.
Outcome moveDatagram(Thread& thread, Way way, Ref descriptor, std::span<iovec> buffers,
                     sockaddr* peer = nullptr, socklen_t peerLength = 0) {
    msghdr message{};
    message.msg_name = peer;
    message.msg_namelen = peerLength;
    message.msg_iov = buffers.data();
    message.msg_iovlen = buffers.size();
    const int fd = descriptorOf(thread, descriptor);
    const Outcome outcome =
        charged(thread, way == Way::kSend ? sendmsg(fd, &message, MSG_DONTWAIT)
                                          : recvmsg(fd, &message, MSG_DONTWAIT));
    thread.charge(workForBytes(outcome > 0 ? static_cast<std::uint64_t>(outcome) : 0));
    return outcome;
}

std::int32_t datagramStatus(Thread& thread, Outcome outcome) {
    if (outcome == -ECONNREFUSED) {
        throwJava(thread, "java/net/PortUnreachableException");
    }
    return outcome == -EAGAIN ? kChannelUnavailable : orSocketError(thread, outcome);
}

iovec bufferAt(std::int64_t address, std::int32_t length) {
    return {pointerAt<void>(address), static_cast<std::size_t>(length)};
}

template <Way kWay>
std::int32_t moveConnected(Thread& thread, Ref descriptor, std::int64_t address,
                           std::int32_t length) {
    iovec buffer = bufferAt(address, length);
    return datagramStatus(thread, moveDatagram(thread, kWay, descriptor, {&buffer, 1}));
}

template <Way kWay>
std::int64_t moveConnectedVector(Thread& thread, Ref descriptor, std::int64_t vector,
                                 std::int32_t count) {
    return datagramStatus(
        thread, moveDatagram(thread, kWay, descriptor,
                             {pointerAt<iovec>(vector), static_cast<std::size_t>(count)}));
}

std::int32_t receiveDatagram(Thread& thread, Ref descriptor, std::int64_t address,
                             std::int32_t length, std::int64_t sender, bool connected) {
    iovec buffer = bufferAt(address, length);
    const Outcome outcome = moveDatagram(thread, Way::kReceive, descriptor, {&buffer, 1},
                                         pointerAt<sockaddr>(sender), sizeof(sockaddr_in6));
    // A refusal of some earlier datagram is news only to a connected socket.
    return datagramStatus(thread, outcome == -ECONNREFUSED && !connected ? -EAGAIN : outcome);
}

std::int32_t sendDatagram(Thread& thread, Ref descriptor, std::int64_t address, std::int32_t length,
                          std::int64_t target, std::int32_t targetLength) {
    iovec buffer = bufferAt(address, length);
    return datagramStatus(
        thread, moveDatagram(thread, Way::kSend, descriptor, {&buffer, 1},
                             pointerAt<sockaddr>(target), static_cast<socklen_t>(targetLength)));
}

void disconnectDatagrams(Thread& thread, Ref descriptor, bool /*ipv6*/) {
    const SocketAddress nobody;
    checkSocket(thread, connect(descriptorOf(thread, descriptor), nobody.as(), nobody.length));
}

}  // namespace

NativeClasses datagramNatives() {
    static constexpr NativeMethod kChannel[] = {
        bind<receiveDatagram>("receive0"),
        bind<sendDatagram>("send0"),
        bind<disconnectDatagrams>("disconnect0"),
    };
    static constexpr NativeMethod kDispatcher[] = {
        bind<moveConnected<Way::kReceive>>("read0"),
        bind<moveConnected<Way::kSend>>("write0"),
        bind<moveConnectedVector<Way::kReceive>>("readv0"),
        bind<moveConnectedVector<Way::kSend>>("writev0"),
    };
    static constexpr NativeMethod kPacket[] = {leaf<needlessNative>("init")};
    static constexpr NativeMethod kLayout[] = {
        leaf<constantNative<AF_INET>>("AFINET"),
        leaf<constantNative<AF_INET6>>("AFINET6"),
        leaf<constantNative<int{sizeof(sockaddr_in)}>>("sizeofSockAddr4"),
        leaf<constantNative<int{sizeof(sockaddr_in6)}>>("sizeofSockAddr6"),
        leaf<constantNative<int{sizeof(sa_family_t)}>>("sizeofFamily"),
        leaf<constantNative<int{offsetof(sockaddr, sa_family)}>>("offsetFamily"),
        leaf<constantNative<int{offsetof(sockaddr_in, sin_port)}>>("offsetSin4Port"),
        leaf<constantNative<int{offsetof(sockaddr_in, sin_addr)}>>("offsetSin4Addr"),
        leaf<constantNative<int{offsetof(sockaddr_in6, sin6_port)}>>("offsetSin6Port"),
        leaf<constantNative<int{offsetof(sockaddr_in6, sin6_addr)}>>("offsetSin6Addr"),
        leaf<constantNative<int{offsetof(sockaddr_in6, sin6_scope_id)}>>("offsetSin6ScopeId"),
        leaf<constantNative<int{offsetof(sockaddr_in6, sin6_flowinfo)}>>("offsetSin6FlowInfo"),
    };
    static constexpr NativeClass kClasses[] = {
        {"sun/nio/ch/DatagramChannelImpl", kChannel},
        {"sun/nio/ch/DatagramDispatcher", kDispatcher},
        {"sun/nio/ch/NativeSocketAddress", kLayout},
        {"java/net/DatagramPacket", kPacket},
    };
    return kClasses;
}

}  // namespace rtjvm::native
