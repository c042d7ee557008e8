// What the host says of its network interfaces. NetworkInterfacePatch.java builds on these.

#include <ifaddrs.h>
#include <net/ethernet.h>
#include <net/if.h>
#include <sys/ioctl.h>

#include <bit>
#include <memory>

#include "native/java_values.h"
#include "native/net/socket_address.h"
#include "native/registry.h"
#include "support/files.h"
#include "vm/call.h"
#include "vm/root.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

std::int32_t prefixLengthOf(const sockaddr& mask) {
    const SocketAddress address(mask);
    std::int32_t length = 0;
    for (const char byte : address.bytes()) {
        length += std::popcount(static_cast<std::uint8_t>(byte));
    }
    return length;
}

/// Tells Java of each address of each interface.
void reportInterfaceAddresses(Thread& thread, Ref interfaces) {
    ifaddrs* first = nullptr;
    orSocketError(thread, callSlowly(thread, [&] { return outcomeOf(getifaddrs(&first)); }));
    const std::unique_ptr<ifaddrs, void (*)(ifaddrs*)> list(first, freeifaddrs);
    for (const ifaddrs* entry = first; entry != nullptr; entry = entry->ifa_next) {
        const int family = entry->ifa_addr != nullptr ? entry->ifa_addr->sa_family : AF_UNSPEC;
        if (family != AF_INET && (family != AF_INET6 || !hasIPv6(thread))) {
            continue;
        }
        const bool broadcasts = family == AF_INET && (entry->ifa_flags & IFF_BROADCAST) != 0 &&
                                entry->ifa_broadaddr != nullptr;
        const Root name(thread, newString(thread, entry->ifa_name));
        const Root address(thread, newByteArray(thread, SocketAddress(*entry->ifa_addr).bytes()));
        const Ref broadcast =
            broadcasts ? newInetAddress(thread, SocketAddress(*entry->ifa_broadaddr)) : kNull;
        callStatic(thread, "java/net/NetworkInterface", "addAddress",
                   "(Ljava/util/Map;Ljava/lang/String;I[BLjava/net/Inet4Address;I)V", interfaces,
                   name.get(), static_cast<std::int32_t>(if_nametoindex(entry->ifa_name)),
                   address.get(), broadcast, prefixLengthOf(*entry->ifa_netmask));
    }
}

ifreq askInterface(Thread& thread, Ref name, unsigned long question) {
    ifreq request{};
    toUtf8(thread, name).copy(request.ifr_name, sizeof request.ifr_name - 1);
    const UniqueFd handle(checkSocket(thread, socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0)));
    checkSocket(thread, ioctl(handle.get(), question, &request));
    return request;
}

template <int kFlags>
bool interfaceHas(Thread& thread, Ref name, std::int32_t /*index*/) {
    return (askInterface(thread, name, SIOCGIFFLAGS).ifr_flags & kFlags) == kFlags;
}

std::int32_t interfaceMtu(Thread& thread, Ref name, std::int32_t /*index*/) {
    return askInterface(thread, name, SIOCGIFMTU).ifr_mtu;
}

/// Null for an interface that has none, such as the loopback.
Ref hardwareAddress(Thread& thread, Ref /*address*/, Ref name, std::int32_t /*index*/) {
    const ifreq answer = askInterface(thread, name, SIOCGIFHWADDR);
    const std::string_view bytes(answer.ifr_hwaddr.sa_data, ETH_ALEN);
    return bytes.find_first_not_of('\0') == std::string_view::npos ? kNull
                                                                   : newByteArray(thread, bytes);
}

}  // namespace

NativeClasses networkInterfaceNatives() {
    static constexpr NativeMethod kInterface[] = {
        leaf<needlessNative>("init"),
        bind<reportInterfaceAddresses>("reportAddresses"),
        bind<interfaceHas<IFF_UP | IFF_RUNNING>>("isUp0"),
        bind<interfaceHas<IFF_LOOPBACK>>("isLoopback0"),
        bind<interfaceHas<IFF_POINTOPOINT>>("isP2P0"),
        bind<interfaceHas<IFF_MULTICAST>>("supportsMulticast0"),
        bind<interfaceMtu>("getMTU0"),
        bind<hardwareAddress>("getMacAddr0"),
    };
    static constexpr NativeClass kClasses[] = {{"java/net/NetworkInterface", kInterface}};
    return kClasses;
}

}  // namespace rtjvm::native
