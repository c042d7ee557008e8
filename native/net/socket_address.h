#pragma once

// Addresses and errors, as the system and as java.net have them.

#include <netinet/in.h>
#include <sys/socket.h>

#include <string_view>

#include "native/io/system_call.h"

namespace rtjvm::native {

/// Room for an address of any family, with its length.
struct SocketAddress {
    sockaddr_storage storage{};
    socklen_t length = sizeof storage;

    SocketAddress() = default;
    /// Copies an IPv4 or IPv6 address.
    explicit SocketAddress(const sockaddr& address);

    /// `bytes` has 4 or 16. For an IPv6 socket, an IPv4 address is mapped.
    SocketAddress(std::string_view bytes, int port, bool forIPv6, std::uint32_t scope = 0);

    template <class Form = sockaddr>
    Form* as() {
        return reinterpret_cast<Form*>(&storage);
    }

    template <class Form = sockaddr>
    [[nodiscard]] const Form* as() const {
        return reinterpret_cast<const Form*>(&storage);
    }

    [[nodiscard]] bool isIPv6() const { return storage.ss_family == AF_INET6; }
    [[nodiscard]] int port() const;
    /// The 4 or 16 bytes of an internet address.
    [[nodiscard]] std::string_view bytes() const;
};

/// False if the host has no IPv6, or java.net.preferIPv4Stack is set.
bool hasIPv6(Thread& thread);

SocketAddress socketAddressOf(Thread& thread, Ref inetAddress, int port, bool preferIPv6);

/// `hostName` may be null.
Ref newInetAddress(Thread& thread, const SocketAddress& address, Ref hostName = kNull);

/// Throws the kind of SocketException that suits a negative outcome.
std::int32_t orSocketError(Thread& thread, Outcome outcome);

/// For the result of the call that has just been made.
inline std::int32_t checkSocket(Thread& thread, std::int64_t result) {
    return orSocketError(thread, charged(thread, result));
}

}  // namespace rtjvm::native
