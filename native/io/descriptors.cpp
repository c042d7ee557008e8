#include "native/io/descriptors.h"

#include <fcntl.h>
#include <linux/fs.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include <climits>
#include <unordered_map>

#include "support/files.h"
#include "vm/blocking.h"
#include "vm/exceptions.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

/// The kernel copies this much in well under the collector's quantum.
constexpr std::size_t kTransferSlice = 16 * kKibibyte;

struct DescriptorState {
    std::uint32_t fdOffset = 0;
    /// The descriptor that each parked thread waits on, by thread id.
    std::unordered_map<std::int64_t, int> awaited;
};

std::uint32_t fdOffsetIn(Thread& thread, Ref fileDescriptor) {
    std::uint32_t& offset = thread.vm().state<DescriptorState>().fdOffset;
    requireNonNull(thread, fileDescriptor);
    if (offset == 0) {
        offset = classOf(thread, fileDescriptor).offsetOf("fd");
    }
    return offset;
}

/// A file is always ready; a socket can be told not to wait; a pipe or a terminal must be asked.
enum class Medium : std::uint8_t { kFile, kSocket, kPipe };

Medium mediumOf(int fd) {
    struct stat status{};
    if (fstat(fd, &status) != 0 || S_ISREG(status.st_mode) || S_ISBLK(status.st_mode)) {
        return Medium::kFile;
    }
    return S_ISSOCK(status.st_mode) ? Medium::kSocket : Medium::kPipe;
}

short pendingEvents(int fd, short events, int timeoutMillis = 0) {
    pollfd request{fd, events, 0};
    return poll(&request, 1, timeoutMillis) > 0 ? request.revents : short{0};
}

Outcome readSlice(int fd, Medium medium, std::span<std::uint8_t> slice,
                  std::optional<off_t> position) {
    if (position) {
        return outcomeOf(pread(fd, slice.data(), slice.size(), *position));
    }
    if (medium == Medium::kSocket) {
        return outcomeOf(recv(fd, slice.data(), slice.size(), MSG_DONTWAIT));
    }
    if (medium == Medium::kPipe && pendingEvents(fd, POLLIN) == 0) {
        return -EAGAIN;
    }
    return outcomeOf(read(fd, slice.data(), slice.size()));
}

Outcome writeSlice(int fd, Medium medium, std::span<const std::uint8_t> slice,
                   std::optional<off_t> position) {
    if (position) {
        return outcomeOf(pwrite(fd, slice.data(), slice.size(), *position));
    }
    if (medium == Medium::kSocket) {
        return outcomeOf(send(fd, slice.data(), slice.size(), MSG_DONTWAIT | MSG_NOSIGNAL));
    }
    if (medium == Medium::kPipe && pendingEvents(fd, POLLOUT) == 0) {
        return -EAGAIN;
    }
    return outcomeOf(write(fd, slice.data(), slice.size()));
}

/// After -EAGAIN: waits as the kernel would have, and gives 0 if it is worth trying again.
Outcome awaitIfBlocking(Thread& thread, int fd, short events) {
    // Other programs share the standard streams, and some leave them non-blocking.
    if (fd > STDERR_FILENO && (fcntl(fd, F_GETFL) & O_NONBLOCK) != 0) {
        return -EAGAIN;
    }
    // A slow reader of the output must not show on the virtual clock, so the whole VM waits.
    if (fd <= STDERR_FILENO && events == POLLOUT && thread.scheduler().clock().isVirtual()) {
        pendingEvents(fd, events, -1);
        return 0;
    }
    return std::min<Outcome>(awaitEvents(thread, fd, events, kNever), 0);
}

std::optional<off_t> advanced(std::optional<off_t> position, std::size_t count) {
    return position ? std::optional(*position + static_cast<off_t>(count)) : std::nullopt;
}

}  // namespace

int descriptorOf(Thread& thread, Ref fileDescriptor) {
    return loadField<std::int32_t>(thread, fileDescriptor, fdOffsetIn(thread, fileDescriptor));
}

void setDescriptor(Thread& thread, Ref fileDescriptor, int fd) {
    storeField(thread, fileDescriptor, fdOffsetIn(thread, fileDescriptor), fd);
}

Outcome openFile(Thread& thread, int folder, const char* path, int flags, mode_t mode) {
    const auto openIt = [&] { return outcomeOf(openat(folder, path, flags | O_CLOEXEC, mode)); };
    thread.charge(2 * kSystemCallWork);
    // Opening a named pipe waits for its other end.
    struct stat status{};
    const bool isPipe = fstatat(folder, path, &status, 0) == 0 && S_ISFIFO(status.st_mode);
    return isPipe ? callAside(thread, openIt) : openIt();
}

Outcome closeDescriptor(Thread& thread, int fd) {
    cancelIoWaits(thread, fd);
    return charged(thread, close(fd));
}

Outcome replaceDescriptor(Thread& thread, int fd, int replacement) {
    cancelIoWaits(thread, fd);
    return outcomeOf(dup2(replacement, fd));
}

Outcome disconnectDescriptor(Thread& thread, int fd) {
    const UniqueFd nothing(open("/dev/null", O_RDONLY | O_CLOEXEC));
    return nothing ? replaceDescriptor(thread, fd, nothing.get()) : -errno;
}

Outcome setBlocking(int fd, bool blocking) {
    int nonBlocking = blocking ? 0 : 1;
    return outcomeOf(ioctl(fd, FIONBIO, &nonBlocking));
}

Outcome awaitEvents(Thread& thread, int fd, short events, Nanos timeout) {
    if (const short pending = pendingEvents(fd, events); pending != 0 || timeout == 0) {
        return pending;
    }
    auto& awaited = thread.vm().state<DescriptorState>().awaited;
    awaited[thread.id()] = fd;
    const IoWait wait = (events & POLLOUT) != 0 ? awaitWritable(thread, fd, timeout)
                                                : awaitReadable(thread, fd, timeout);
    awaited[thread.id()] = -1;
    return wait == IoWait::kCancelled ? -EINTR : pendingEvents(fd, events);
}

void cancelAwait(Thread& thread, std::int64_t threadId) {
    const auto& awaited = thread.vm().state<DescriptorState>().awaited;
    if (const auto found = awaited.find(threadId); found != awaited.end() && found->second >= 0) {
        cancelIoWaits(thread, found->second);
    }
}

Outcome readDescriptor(Thread& thread, Ref fileDescriptor, ByteCursor& into,
                       std::optional<off_t> position) {
    thread.charge(kSystemCallWork);
    const Medium medium = mediumOf(descriptorOf(thread, fileDescriptor));
    while (into.remaining() > 0) {
        // Another thread may have closed it since the last round.
        const int fd = descriptorOf(thread, fileDescriptor);
        const std::span<std::uint8_t> slice = into.next(thread, kTransferSlice);
        Outcome outcome = readSlice(fd, medium, slice, advanced(position, into.done()));
        if (outcome >= 0) {
            const auto count = static_cast<std::size_t>(outcome);
            into.filled(thread, count);
            thread.charge(workForBytes(count));
            if (count < slice.size()) {
                break;
            }
        } else if (into.done() > 0) {
            break;
        } else if (outcome != -EAGAIN || (outcome = awaitIfBlocking(thread, fd, POLLIN)) < 0) {
            return outcome;
        }
    }
    return static_cast<Outcome>(into.done());
}

Outcome writeDescriptor(Thread& thread, Ref fileDescriptor, ByteCursor& from,
                        std::optional<off_t> position) {
    thread.charge(kSystemCallWork);
    const Medium medium = mediumOf(descriptorOf(thread, fileDescriptor));
    // A pipe that polls as writable promises room for PIPE_BUF bytes and no more. The standard
    // streams are always sliced alike, so that redirecting them cannot change a schedule.
    const bool mayBePipe =
        medium == Medium::kPipe || descriptorOf(thread, fileDescriptor) <= STDERR_FILENO;
    const std::size_t before = from.done();
    while (from.remaining() > 0) {
        const int fd = descriptorOf(thread, fileDescriptor);
        const std::span<std::uint8_t> slice =
            from.next(thread, mayBePipe ? PIPE_BUF : kTransferSlice);
        Outcome outcome = writeSlice(fd, medium, slice, advanced(position, from.done()));
        if (outcome >= 0) {
            from.consumed(static_cast<std::size_t>(outcome));
            thread.charge(2 * workForBytes(static_cast<std::size_t>(outcome)));
        } else if (outcome != -EAGAIN || (outcome = awaitIfBlocking(thread, fd, POLLOUT)) < 0) {
            if (from.done() == before) {
                return outcome;
            }
            break;
        }
    }
    return static_cast<Outcome>(from.done() - before);
}

Outcome sizeOfFile(int fd) {
    struct stat status{};
    if (fstat(fd, &status) != 0) {
        return -errno;
    }
    Outcome size = status.st_size;
    return S_ISBLK(status.st_mode) && ioctl(fd, BLKGETSIZE64, &size) != 0 ? -errno : size;
}

}  // namespace rtjvm::native
