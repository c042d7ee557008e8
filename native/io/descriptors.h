#pragma once

// Files, pipes and sockets behind java.io.FileDescriptor. A descriptor keeps the blocking mode that
// the JDK gave it, but the VM never lets the kernel block: it waits for readiness itself, which
// parks only the calling thread.

#include <sys/types.h>

#include <cstdint>
#include <optional>

#include "native/io/byte_cursor.h"
#include "native/io/system_call.h"
#include "vm/clock.h"

namespace rtjvm::native {

/// The number in a FileDescriptor; -1 once it is closed.
int descriptorOf(Thread& thread, Ref fileDescriptor);
void setDescriptor(Thread& thread, Ref fileDescriptor, int fd);

/// As openat. The descriptor is not inherited by child processes.
Outcome openFile(Thread& thread, int folder, const char* path, int flags, mode_t mode);

/// Also wakes the threads that wait on it.
Outcome closeDescriptor(Thread& thread, int fd);

/// Makes `fd` another name for `replacement`, waking the threads that wait on it.
Outcome replaceDescriptor(Thread& thread, int fd, int replacement);

/// Makes `fd` read as empty and refuse writes, without giving up its number.
Outcome disconnectDescriptor(Thread& thread, int fd);

Outcome setBlocking(int fd, bool blocking);

/// Waits until `fd` is ready for POLLIN or POLLOUT, and gives poll's events: 0 if the time ran out,
/// -EINTR if the wait was cancelled.
Outcome awaitEvents(Thread& thread, int fd, short events, Nanos timeout);

/// poll's kind of timeout, where a negative one is for ever.
constexpr Nanos timeoutOfMillis(std::int64_t millis) {
    return millis < 0 || millis > kNever / kMillisecond ? kNever : millis * kMillisecond;
}

/// Cancels the `awaitEvents` that the thread with this id is in, if any.
void cancelAwait(Thread& thread, std::int64_t threadId);

/// As read, or as pread with a position. `into` says how much came. Gives -EINTR if cancelled.
Outcome readDescriptor(Thread& thread, Ref fileDescriptor, ByteCursor& into,
                       std::optional<off_t> position = std::nullopt);

/// As write, or as pwrite with a position: all of it, unless the descriptor is non-blocking or
/// fails part of the way. Gives -EINTR if cancelled.
Outcome writeDescriptor(Thread& thread, Ref fileDescriptor, ByteCursor& from,
                        std::optional<off_t> position = std::nullopt);

/// The length of a file or a block device.
Outcome sizeOfFile(int fd);

}  // namespace rtjvm::native
