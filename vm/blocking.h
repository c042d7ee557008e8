#pragma once

// Waits that park only the calling thread.

#include <cstdint>

#include "vm/clock.h"
#include "vm/scheduler.h"

namespace rtjvm {

enum class IoWait : std::uint8_t {
    /// Try the operation again. An error or a hang-up counts as ready, and so does a regular file.
    kReady,
    kTimedOut,
    /// Only from an interruptible wait. The thread's interrupt stays set.
    kInterrupted,
    /// Another thread called `cancelIoWaits`.
    kCancelled,
};

/// `timeout` is a duration, or kNever. Several threads may wait on one descriptor. To wait for many
/// descriptors, wait for an epoll descriptor to be readable.
IoWait awaitReadable(Thread& thread, int fd, Nanos timeout = kNever,
                     Interruptible interruptible = Interruptible::kNo);
IoWait awaitWritable(Thread& thread, int fd, Nanos timeout = kNever,
                     Interruptible interruptible = Interruptible::kNo);

/// Wakes the threads that wait on `fd`. Call it before closing the descriptor.
void cancelIoWaits(Thread& thread, int fd);

/// Thread.sleep: throws what `throwIfInterrupted` throws.
void sleepUntil(Thread& thread, Nanos deadline);

/// Throws the pending asynchronous exception, or else clears a set interrupt and throws
/// InterruptedException. `message` may be null.
void throwIfInterrupted(Thread& thread, const char* message = nullptr);

/// Sets the target's interrupt and ends its interruptible wait, without switching to it.
void interrupt(Thread& target);

/// LockSupport's permit.
void park(Thread& thread, Nanos deadline);
void unpark(Thread& target);

}  // namespace rtjvm
