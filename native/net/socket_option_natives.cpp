// Socket options, multicast groups, and what the JDK asks about the host's network stack.

#include <netinet/tcp.h>

#include "native/io/descriptors.h"
#include "native/java_values.h"
#include "native/net/socket_address.h"
#include "native/registry.h"

namespace rtjvm::native {
namespace {

template <class Value>
void setSocketOption(Thread& thread, int fd, int level, int name, const Value& value) {
    checkSocket(thread, setsockopt(fd, level, name, &value, sizeof value));
}

template <class Value>
void setSocketOption(Thread& thread, Ref descriptor, int level, int name, const Value& value) {
    setSocketOption(thread, descriptorOf(thread, descriptor), level, name, value);
}

template <class Value>
Value socketOption(Thread& thread, int fd, int level, int name) {
    Value value{};
    socklen_t length = sizeof value;
    checkSocket(thread, getsockopt(fd, level, name, &value, &length));
    return value;
}

template <class Value>
Value socketOption(Thread& thread, Ref descriptor, int level, int name) {
    return socketOption<Value>(thread, descriptorOf(thread, descriptor), level, name);
}

template <int kName, class Value = std::int32_t>
void setTcpOption(Thread& thread, std::int32_t fd, Value value) {
    setSocketOption<int>(thread, fd, IPPROTO_TCP, kName, value);
}

template <int kName, class Value = std::int32_t>
Value tcpOption(Thread& thread, std::int32_t fd) {
    return static_cast<Value>(socketOption<int>(thread, fd, IPPROTO_TCP, kName));
}

std::int32_t incomingQueueId(Thread& thread, std::int32_t fd) {
    return socketOption<int>(thread, fd, SOL_SOCKET, SO_INCOMING_NAPI_ID);
}

/// The user is in the upper half, and the group in the lower.
std::int64_t peerCredentials(Thread& thread, std::int32_t fd) {
    const auto peer = socketOption<ucred>(thread, fd, SOL_SOCKET, SO_PEERCRED);
    orSocketError(thread, peer.uid == static_cast<uid_t>(-1) ? -ENOTCONN : 0);
    return static_cast<std::int64_t>(std::uint64_t{peer.uid} << 32 | peer.gid);
}

std::int32_t intOption(Thread& thread, Ref descriptor, bool convert, std::int32_t level,
                       std::int32_t name) {
    if (level == SOL_SOCKET && name == SO_LINGER) {
        const auto lingering = socketOption<linger>(thread, descriptor, level, name);
        return lingering.l_onoff != 0 ? lingering.l_linger : -1;
    }
    // Linux doubles a buffer's size for its own bookkeeping.
    const bool doubled = convert && level == SOL_SOCKET && (name == SO_SNDBUF || name == SO_RCVBUF);
    return socketOption<int>(thread, descriptor, level, name) / (doubled ? 2 : 1);
}

void setIntOption(Thread& thread, Ref descriptor, bool /*convert*/, std::int32_t level,
                  std::int32_t name, std::int32_t value, bool /*ipv6*/) {
    if (level == SOL_SOCKET && name == SO_LINGER) {
        setSocketOption(thread, descriptor, level, name,
                        value < 0 ? linger{0, 0} : linger{1, value});
    } else {
        setSocketOption(thread, descriptor, level, name, value);
    }
}

in_addr ipv4Address(std::int32_t bits) { return {htonl(static_cast<std::uint32_t>(bits))}; }

ip_mreq_source sourceRequest4(std::int32_t group, std::int32_t interface, std::int32_t source) {
    return {ipv4Address(group), ipv4Address(interface), ipv4Address(source)};
}

group_source_req sourceRequest6(Thread& thread, Ref group, std::int32_t interface, Ref source) {
    return {static_cast<std::uint32_t>(interface),
            SocketAddress(contentsOf(thread, group), 0, true).storage,
            SocketAddress(contentsOf(thread, source), 0, true).storage};
}

/// A source of 0 means any.
std::int32_t changeMembership4(Thread& thread, bool join, Ref descriptor, std::int32_t group,
                               std::int32_t interface, std::int32_t source) {
    if (source == 0) {
        setSocketOption(thread, descriptor, IPPROTO_IP,
                        join ? IP_ADD_MEMBERSHIP : IP_DROP_MEMBERSHIP,
                        ip_mreq{ipv4Address(group), ipv4Address(interface)});
    } else {
        setSocketOption(thread, descriptor, IPPROTO_IP,
                        join ? IP_ADD_SOURCE_MEMBERSHIP : IP_DROP_SOURCE_MEMBERSHIP,
                        sourceRequest4(group, interface, source));
    }
    return 0;
}

/// A null source means any.
std::int32_t changeMembership6(Thread& thread, bool join, Ref descriptor, Ref group,
                               std::int32_t interface, Ref source) {
    if (source == kNull) {
        const SocketAddress address(contentsOf(thread, group), 0, true);
        setSocketOption(
            thread, descriptor, IPPROTO_IPV6, join ? IPV6_JOIN_GROUP : IPV6_LEAVE_GROUP,
            ipv6_mreq{address.as<sockaddr_in6>()->sin6_addr, static_cast<unsigned>(interface)});
    } else {
        setSocketOption(thread, descriptor, IPPROTO_IPV6,
                        join ? MCAST_JOIN_SOURCE_GROUP : MCAST_LEAVE_SOURCE_GROUP,
                        sourceRequest6(thread, group, interface, source));
    }
    return 0;
}

std::int32_t blockSource4(Thread& thread, bool block, Ref descriptor, std::int32_t group,
                          std::int32_t interface, std::int32_t source) {
    setSocketOption(thread, descriptor, IPPROTO_IP, block ? IP_BLOCK_SOURCE : IP_UNBLOCK_SOURCE,
                    sourceRequest4(group, interface, source));
    return 0;
}

std::int32_t blockSource6(Thread& thread, bool block, Ref descriptor, Ref group,
                          std::int32_t interface, Ref source) {
    setSocketOption(thread, descriptor, IPPROTO_IPV6,
                    block ? MCAST_BLOCK_SOURCE : MCAST_UNBLOCK_SOURCE,
                    sourceRequest6(thread, group, interface, source));
    return 0;
}

void setMulticastInterface4(Thread& thread, Ref descriptor, std::int32_t address) {
    setSocketOption(thread, descriptor, IPPROTO_IP, IP_MULTICAST_IF, ipv4Address(address));
}

std::int32_t multicastInterface4(Thread& thread, Ref descriptor) {
    return static_cast<std::int32_t>(
        ntohl(socketOption<in_addr>(thread, descriptor, IPPROTO_IP, IP_MULTICAST_IF).s_addr));
}

void setMulticastInterface6(Thread& thread, Ref descriptor, std::int32_t index) {
    setSocketOption(thread, descriptor, IPPROTO_IPV6, IPV6_MULTICAST_IF, index);
}

std::int32_t multicastInterface6(Thread& thread, Ref descriptor) {
    return socketOption<int>(thread, descriptor, IPPROTO_IPV6, IPV6_MULTICAST_IF);
}

}  // namespace

NativeClasses socketOptionNatives() {
    static constexpr NativeMethod kNet[] = {
        bind<intOption>("getIntOption0"),
        bind<setIntOption>("setIntOption0"),
        bind<changeMembership4>("joinOrDrop4"),
        bind<changeMembership6>("joinOrDrop6"),
        bind<blockSource4>("blockOrUnblock4"),
        bind<blockSource6>("blockOrUnblock6"),
        bind<setMulticastInterface4>("setInterface4"),
        bind<multicastInterface4>("getInterface4"),
        bind<setMulticastInterface6>("setInterface6"),
        bind<multicastInterface6>("getInterface6"),
        bind<hasIPv6>("isIPv6Available0"),
        leaf<constantNative<true>>("isReusePortAvailable0"),
        leaf<constantNative<-1>>("isExclusiveBindAvailable"),
        leaf<constantNative<false>>("shouldShutdownWriteBeforeClose0"),
        leaf<constantNative<true>>("shouldSetBothIPv4AndIPv6Options0"),
        leaf<constantNative<true>>("canIPv6SocketJoinIPv4Group0"),
        leaf<constantNative<false>>("canJoin6WithIPv4Group0"),
        leaf<constantNative<true>>("canUseIPv6OptionsWithIPv4LocalAddress0"),
    };
    static constexpr NativeMethod kLinux[] = {
        bind<setTcpOption<TCP_KEEPCNT>>("setTcpKeepAliveProbes0"),
        bind<setTcpOption<TCP_KEEPIDLE>>("setTcpKeepAliveTime0"),
        bind<setTcpOption<TCP_KEEPINTVL>>("setTcpKeepAliveIntvl0"),
        bind<setTcpOption<TCP_QUICKACK, bool>>("setQuickAck0"),
        bind<tcpOption<TCP_KEEPCNT>>("getTcpKeepAliveProbes0"),
        bind<tcpOption<TCP_KEEPIDLE>>("getTcpKeepAliveTime0"),
        bind<tcpOption<TCP_KEEPINTVL>>("getTcpKeepAliveIntvl0"),
        bind<tcpOption<TCP_QUICKACK, bool>>("getQuickAck0"),
        bind<incomingQueueId>("getIncomingNapiId0"),
        bind<peerCredentials>("getSoPeerCred0"),
        leaf<constantNative<true>>("keepAliveOptionsSupported0"),
        leaf<constantNative<true>>("quickAckSupported0"),
        leaf<constantNative<true>>("incomingNapiIdSupported0"),
    };
    // The desktop's proxy settings are not consulted; the proxy properties are.
    static constexpr NativeMethod kProxies[] = {leaf<constantNative<false>>("init")};
    static constexpr NativeClass kClasses[] = {{"sun/nio/ch/Net", kNet},
                                               {"sun/net/spi/DefaultProxySelector", kProxies},
                                               {"jdk/net/LinuxSocketOptions", kLinux}};
    return kClasses;
}

}  // namespace rtjvm::native
