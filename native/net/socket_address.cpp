#include "native/net/socket_address.h"

#include <algorithm>
#include <cstring>
#include <optional>
#include <system_error>

#include "native/java_values.h"
#include "support/files.h"
#include "vm/call.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

constexpr std::size_t kIPv4Bytes = 4;

struct NetworkStack {
    std::optional<bool> hasIPv6;
};

bool hostHasIPv6() {
    // The kernel may know the protocol and yet have it switched off on every interface.
    try {
        return UniqueFd(socket(AF_INET6, SOCK_STREAM | SOCK_CLOEXEC, 0)) &&
               !readFile("/proc/net/if_inet6").empty();
    } catch (const std::system_error&) {
        return false;
    }
}

std::string_view socketExceptionFor(int error) {
    switch (error) {
        case EPROTO: return "java/net/ProtocolException";
        case ECONNREFUSED:
        case ETIMEDOUT:
        case ENOTCONN: return "java/net/ConnectException";
        case EHOSTUNREACH: return "java/net/NoRouteToHostException";
        case EADDRINUSE:
        case EADDRNOTAVAIL:
        case EACCES: return "java/net/BindException";
        default: return "java/net/SocketException";
    }
}

}  // namespace

SocketAddress::SocketAddress(const sockaddr& address)
    : length(address.sa_family == AF_INET6 ? sizeof(sockaddr_in6) : sizeof(sockaddr_in)) {
    std::memcpy(&storage, &address, length);
}

SocketAddress::SocketAddress(std::string_view bytes, int port, bool forIPv6, std::uint32_t scope)
    : length(forIPv6 ? sizeof(sockaddr_in6) : sizeof(sockaddr_in)) {
    storage.ss_family = forIPv6 ? AF_INET6 : AF_INET;
    as<sockaddr_in>()->sin_port = htons(static_cast<std::uint16_t>(port));  // Alike in both forms.
    if (!forIPv6) {
        std::memcpy(&as<sockaddr_in>()->sin_addr, bytes.data(), kIPv4Bytes);
        return;
    }
    as<sockaddr_in6>()->sin6_scope_id = scope;
    auto& target = as<sockaddr_in6>()->sin6_addr.s6_addr;
    std::copy_backward(bytes.begin(), bytes.end(), std::end(target));
    // The IPv4 wildcard stays all zeros, which listens on both protocols.
    if (bytes.size() == kIPv4Bytes && bytes.find_first_not_of('\0') != std::string_view::npos) {
        target[10] = target[11] = 0xFF;
    }
}

int SocketAddress::port() const { return ntohs(as<sockaddr_in>()->sin_port); }

std::string_view SocketAddress::bytes() const {
    if (isIPv6()) {
        return {reinterpret_cast<const char*>(&as<sockaddr_in6>()->sin6_addr), sizeof(in6_addr)};
    }
    return {reinterpret_cast<const char*>(&as<sockaddr_in>()->sin_addr), kIPv4Bytes};
}

bool hasIPv6(Thread& thread) {
    std::optional<bool>& answer = thread.vm().state<NetworkStack>().hasIPv6;
    if (!answer) {
        answer =
            !callStatic<bool>(thread, "java/lang/Boolean", "getBoolean", "(Ljava/lang/String;)Z",
                              internString(thread, "java.net.preferIPv4Stack")) &&
            hostHasIPv6();
    }
    return *answer;
}

SocketAddress socketAddressOf(Thread& thread, Ref inetAddress, int port, bool preferIPv6) {
    const bool forIPv6 = preferIPv6 && hasIPv6(thread);
    const std::string bytes = contentsOf(
        thread,
        callVirtual<Ref>(thread, requireNonNull(thread, inetAddress), "getAddress", "()[B"));
    if (bytes.size() == kIPv4Bytes) {
        return {bytes, port, forIPv6};
    }
    if (!forIPv6) {
        throwJava(thread, "java/net/SocketException", "Protocol family unavailable");
    }
    const auto scope = callVirtual<std::int32_t>(thread, inetAddress, "getScopeId", "()I");
    return {bytes, port, true, static_cast<std::uint32_t>(scope)};
}

Ref newInetAddress(Thread& thread, const SocketAddress& address, Ref hostName) {
    const Ref bytes = newByteArray(thread, address.bytes());
    const auto scope =
        address.isIPv6() ? static_cast<std::int32_t>(address.as<sockaddr_in6>()->sin6_scope_id) : 0;
    if (scope != 0) {
        return callStatic<Ref>(thread, "java/net/Inet6Address", "getByAddress",
                               "(Ljava/lang/String;[BI)Ljava/net/Inet6Address;", hostName, bytes,
                               scope);
    }
    // This also turns a mapped address back into an IPv4 one.
    return callStatic<Ref>(thread, "java/net/InetAddress", "getByAddress",
                           "(Ljava/lang/String;[B)Ljava/net/InetAddress;", hostName, bytes);
}

std::int32_t orSocketError(Thread& thread, Outcome outcome) {
    if (outcome < 0) {
        const auto error = static_cast<int>(-outcome);
        throwSystemError(thread, error, socketExceptionFor(error));
    }
    return static_cast<std::int32_t>(outcome);
}

}  // namespace rtjvm::native
