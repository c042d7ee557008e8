// InetAddress: names, addresses and reachability. The resolver runs on a host thread of its own.

#include <netdb.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <memory>
#include <vector>

#include "native/io/descriptors.h"
#include "native/java_values.h"
#include "native/net/socket_address.h"
#include "native/registry.h"
#include "support/files.h"
#include "support/text.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

constexpr std::string_view kUnknownHost = "java/net/UnknownHostException";
using HostNameBuffer = std::array<char, NI_MAXHOST>;

Ref localHostName(Thread& thread, Ref /*self*/) {
    HostNameBuffer name{};
    return newString(thread,
                     gethostname(name.data(), name.size() - 1) == 0 ? name.data() : "localhost");
}

std::vector<SocketAddress> resolveHost(Thread& thread, const std::string& name, int family) {
    addrinfo hints{};
    hints.ai_family = family;
    hints.ai_socktype = SOCK_STREAM;
    addrinfo* first = nullptr;
    const Outcome error =
        callSlowly(thread, [&] { return getaddrinfo(name.c_str(), nullptr, &hints, &first); });
    if (error != 0) {
        throwJava(thread, kUnknownHost,
                  concat({name, ": ", gai_strerror(static_cast<int>(error))}));
    }
    const std::unique_ptr<addrinfo, void (*)(addrinfo*)> results(first, freeaddrinfo);
    std::vector<SocketAddress> addresses;
    for (const addrinfo* result = first; result != nullptr; result = result->ai_next) {
        const SocketAddress address(*result->ai_addr);
        if (std::none_of(addresses.begin(), addresses.end(), [&](const SocketAddress& earlier) {
                return earlier.bytes() == address.bytes();
            })) {
            addresses.push_back(address);
        }
    }
    return addresses;
}

/// As the property java.net.preferIPv6Addresses says: IPv4 first, IPv6 first, or as they came.
std::vector<SocketAddress> inPreferredOrder(Thread& thread,
                                            const std::vector<SocketAddress>& addresses) {
    constexpr std::int32_t kIPv6First = 1;
    constexpr std::int32_t kAsTheyCame = 2;
    Class& owner = libraryClass(thread, "java/net/InetAddress");
    const std::int32_t order = staticIntOf(thread, owner, "preferIPv6Address");
    std::vector<SocketAddress> preferred;
    std::vector<SocketAddress> others;
    for (const SocketAddress& address : addresses) {
        const bool goesFirst = order == kAsTheyCame || address.isIPv6() == (order == kIPv6First);
        (goesFirst ? preferred : others).push_back(address);
    }
    preferred.insert(preferred.end(), others.begin(), others.end());
    return preferred;
}

template <int kFamily>
Ref addressesOfHost(Thread& thread, Ref /*self*/, Ref name) {
    const auto addresses =
        inPreferredOrder(thread, resolveHost(thread, toUtf8(thread, name), kFamily));
    return newArrayOf(thread, "java/net/InetAddress", addresses.size(), [&](std::size_t index) {
        return newInetAddress(thread, addresses[index], name);
    });
}

SocketAddress hostAddressOf(Thread& thread, Ref bytes, int port, std::int32_t scope) {
    const std::string address = contentsOf(thread, bytes);
    return {address, port, address.size() == sizeof(in6_addr),
            static_cast<std::uint32_t>(std::max(scope, 0))};
}

Ref nameOfHost(Thread& thread, Ref /*self*/, Ref bytes) {
    const SocketAddress address = hostAddressOf(thread, bytes, 0, 0);
    HostNameBuffer name{};
    if (callSlowly(thread, [&] {
            return getnameinfo(address.as(), address.length, name.data(), name.size(), nullptr, 0,
                               NI_NAMEREQD);
        }) != 0) {
        throwJava(thread, kUnknownHost);
    }
    return newString(thread, name.data());
}

/// Tries the echo port, which needs no privilege. Even a refusal shows that the host is there.
bool isHostReachable(Thread& thread, Ref /*self*/, Ref bytes, std::int32_t scope,
                     std::int32_t timeoutMillis, Ref localBytes, std::int32_t hops,
                     std::int32_t localScope) {
    constexpr int kEchoPort = 7;
    const SocketAddress host = hostAddressOf(thread, bytes, kEchoPort, scope);
    const UniqueFd probe(checkSocket(
        thread, socket(host.storage.ss_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)));
    if (hops > 0) {
        setsockopt(probe.get(), host.isIPv6() ? IPPROTO_IPV6 : IPPROTO_IP,
                   host.isIPv6() ? IPV6_UNICAST_HOPS : IP_TTL, &hops, sizeof hops);
    }
    if (localBytes != kNull) {
        const SocketAddress local = hostAddressOf(thread, localBytes, 0, localScope);
        checkSocket(thread, ::bind(probe.get(), local.as(), local.length));
    }
    auto error = static_cast<int>(-charged(thread, connect(probe.get(), host.as(), host.length)));
    if (error == EINPROGRESS &&
        awaitEvents(thread, probe.get(), POLLOUT, timeoutOfMillis(timeoutMillis)) > 0) {
        socklen_t length = sizeof error;
        getsockopt(probe.get(), SOL_SOCKET, SO_ERROR, &error, &length);
    }
    return error == 0 || error == ECONNREFUSED;
}

bool isIPv4HostReachable(Thread& thread, Ref self, Ref bytes, std::int32_t timeoutMillis,
                         Ref localBytes, std::int32_t hops) {
    return isHostReachable(thread, self, bytes, 0, timeoutMillis, localBytes, hops, 0);
}

}  // namespace

NativeClasses hostNameNatives() {
    static constexpr NativeMethod kAddress[] = {leaf<needlessNative>("init")};
    static constexpr NativeMethod kFactory[] = {bind<hasIPv6>("isIPv6Supported")};
    static constexpr NativeMethod kIPv4[] = {
        bind<localHostName>("getLocalHostName"),
        bind<addressesOfHost<AF_INET>>("lookupAllHostAddr"),
        bind<nameOfHost>("getHostByAddr"),
        bind<isIPv4HostReachable>("isReachable0"),
    };
    static constexpr NativeMethod kIPv6[] = {
        bind<localHostName>("getLocalHostName"),
        bind<addressesOfHost<AF_UNSPEC>>("lookupAllHostAddr"),
        bind<nameOfHost>("getHostByAddr"),
        bind<isHostReachable>("isReachable0"),
    };
    static constexpr NativeClass kClasses[] = {
        {"java/net/InetAddress", kAddress},   {"java/net/Inet4Address", kAddress},
        {"java/net/Inet6Address", kAddress},  {"java/net/InetAddressImplFactory", kFactory},
        {"java/net/Inet4AddressImpl", kIPv4}, {"java/net/Inet6AddressImpl", kIPv6},
    };
    return kClasses;
}

}  // namespace rtjvm::native
