// Reading, writing and closing channels of files, pipes and stream sockets.

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/uio.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <climits>

#include "native/io/descriptors.h"
#include "native/nio/channel_status.h"
#include "native/registry.h"
#include "vm/exceptions.h"

namespace rtjvm::native {
namespace {

enum class Peer : std::uint8_t { kFile, kSocket };

template <Peer kPeer>
std::int32_t statusOfRead(Thread& thread, Outcome outcome) {
    if (kPeer == Peer::kSocket && outcome == -ECONNRESET) {
        throwJava(thread, "sun/net/ConnectionResetException", "Connection reset");
    }
    return outcome == 0 ? kChannelEnd : channelStatus(thread, outcome);
}

template <Peer kPeer, class... Position>
std::int32_t readChannel(Thread& thread, Ref descriptor, std::int64_t address, std::int32_t length,
                         Position... position) {
    ByteCursor into(address, length);
    return statusOfRead<kPeer>(thread, readDescriptor(thread, descriptor, into, position...));
}

template <class... Position>
std::int32_t writeChannel(Thread& thread, Ref descriptor, std::int64_t address, std::int32_t length,
                          Position... position) {
    ByteCursor from(address, length);
    return channelStatus(thread, writeDescriptor(thread, descriptor, from, position...));
}

ByteCursor cursorOver(const iovec& buffer) {
    return {addressAsLong(buffer.iov_base), static_cast<std::int64_t>(buffer.iov_len)};
}

template <Peer kPeer>
std::int64_t scatterFromChannel(Thread& thread, Ref descriptor, std::int64_t vector,
                                std::int32_t count) {
    std::int64_t total = 0;
    for (const iovec& buffer :
         std::span(pointerAt<iovec>(vector), static_cast<std::size_t>(count))) {
        // Once something has come, it must not wait for more.
        if (total > 0 && awaitEvents(thread, descriptorOf(thread, descriptor), POLLIN, 0) <= 0) {
            break;
        }
        ByteCursor into = cursorOver(buffer);
        const Outcome outcome = readDescriptor(thread, descriptor, into);
        if (outcome <= 0 && total == 0) {
            return statusOfRead<kPeer>(thread, outcome);
        }
        total += static_cast<std::int64_t>(into.done());
        if (into.remaining() > 0) {
            break;
        }
    }
    return total;
}

std::int64_t gatherIntoChannel(Thread& thread, Ref descriptor, std::int64_t vector,
                               std::int32_t count) {
    std::int64_t total = 0;
    for (const iovec& buffer :
         std::span(pointerAt<iovec>(vector), static_cast<std::size_t>(count))) {
        ByteCursor from = cursorOver(buffer);
        const Outcome outcome = writeDescriptor(thread, descriptor, from);
        if (outcome < 0 && total == 0) {
            return channelStatus(thread, outcome);
        }
        total += static_cast<std::int64_t>(from.done());
        if (from.remaining() > 0) {
            break;
        }
    }
    return total;
}

void closeChannelNumber(Thread& thread, std::int32_t fd) {
    if (fd >= 0) {
        orThrow(thread, closeDescriptor(thread, fd));
    }
}

void closeChannel(Thread& thread, Ref descriptor) {
    closeChannelNumber(thread, descriptorOf(thread, descriptor));
}

/// Gets threads out of the descriptor; the last one to leave closes it.
void disconnectChannel(Thread& thread, Ref descriptor) {
    orThrow(thread, disconnectDescriptor(thread, descriptorOf(thread, descriptor)));
}

void duplicateChannel(Thread& thread, Ref from, Ref to) {
    orThrow(thread,
            replaceDescriptor(thread, descriptorOf(thread, to), descriptorOf(thread, from)));
}

void configureChannelBlocking(Thread& thread, Ref descriptor, bool blocking) {
    orThrow(thread, setBlocking(descriptorOf(thread, descriptor), blocking));
}

/// The reading end is in the upper half.
std::int64_t makeChannelPipe(Thread& thread, bool blocking) {
    std::array<int, 2> ends{};
    checkIo(thread, pipe2(ends.data(), O_CLOEXEC | (blocking ? 0 : O_NONBLOCK)));
    return std::int64_t{ends[0]} << 32 | ends[1];
}

// The next three serve the non-blocking descriptors by which selectors are woken.

std::int32_t writeWakeUpByte(Thread& thread, std::int32_t fd, std::int8_t byte) {
    return channelStatus(thread, charged(thread, write(fd, &byte, 1)));
}

std::int32_t drainWakeUpByte(Thread& thread, std::int32_t fd) {
    char byte = 0;
    const Outcome outcome = charged(thread, read(fd, &byte, 1));
    return outcome == -EAGAIN ? 0 : channelStatus(thread, outcome);
}

bool drainWakeUps(Thread& thread, std::int32_t fd) {
    std::array<char, 64> bytes{};
    bool any = false;
    while (charged(thread, read(fd, bytes.data(), bytes.size())) > 0) {
        any = true;
    }
    return any;
}

std::int32_t descriptorLimit(Thread& /*thread*/) {
    rlimit limit{};
    getrlimit(RLIMIT_NOFILE, &limit);
    return static_cast<std::int32_t>(std::min<rlim_t>(limit.rlim_max, INT_MAX));
}

std::int64_t currentChannelThread(Thread& thread) { return thread.id(); }

}  // namespace

NativeClasses channelNatives() {
    static constexpr NativeMethod kFiles[] = {
        leaf<needlessNative>("init"),
        bind<readChannel<Peer::kFile>>("read0"),
        bind<readChannel<Peer::kFile, std::int64_t>>("pread0"),
        bind<scatterFromChannel<Peer::kFile>>("readv0"),
        bind<writeChannel<>>("write0"),
        bind<writeChannel<std::int64_t>>("pwrite0"),
        bind<gatherIntoChannel>("writev0"),
        bind<closeChannel>("close0"),
        bind<closeChannelNumber>("closeIntFD"),
        bind<disconnectChannel>("preClose0"),
        bind<duplicateChannel>("dup0"),
    };
    static constexpr NativeMethod kSockets[] = {
        bind<readChannel<Peer::kSocket>>("read0"),
        bind<scatterFromChannel<Peer::kSocket>>("readv0"),
    };
    static constexpr NativeMethod kUtilities[] = {
        bind<descriptorOf>("fdVal"),
        bind<setDescriptor>("setfdVal"),
        bind<configureChannelBlocking>("configureBlocking"),
        bind<makeChannelPipe>("makePipe"),
        bind<writeWakeUpByte>("write1"),
        bind<drainWakeUpByte>("drain1"),
        bind<drainWakeUps>("drain"),
        leaf<descriptorLimit>("fdLimit"),
        leaf<constantNative<IOV_MAX>>("iovMax"),
    };
    static constexpr NativeMethod kThreads[] = {
        leaf<needlessNative>("init"),
        leaf<currentChannelThread>("current"),
        bind<cancelAwait>("signal"),
        leaf<constantNative<false>>("supportPendingSignals0"),
    };
    static constexpr NativeClass kClasses[] = {
        {"sun/nio/ch/FileDispatcherImpl", kFiles},
        {"sun/nio/ch/SocketDispatcher", kSockets},
        {"sun/nio/ch/IOUtil", kUtilities},
        {"sun/nio/ch/NativeThread", kThreads},
    };
    return kClasses;
}

}  // namespace rtjvm::native
