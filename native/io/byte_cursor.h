#pragma once

// Bytes that natives exchange with Java code.

#include <cstddef>
#include <cstdint>
#include <span>

#include "memarea/ref.h"

namespace rtjvm {
class Thread;
}

namespace rtjvm::native {

/// The JDK passes native memory around as a long.
template <class T>
T* pointerAt(std::int64_t address) {
    return reinterpret_cast<T*>(address);  // NOLINT(performance-no-int-to-ptr)
}

inline std::int64_t addressAsLong(const void* pointer) {
    return reinterpret_cast<std::intptr_t>(pointer);
}

/// A stretch of a byte array or of native memory that is read or filled a slice at a time. The
/// array may move whenever work is charged, so each slice is asked for afresh.
class ByteCursor {
public:
    /// Throws NullPointerException or IndexOutOfBoundsException. The caller keeps the array alive.
    ByteCursor(Thread& thread, Ref array, std::int32_t offset, std::int32_t length);
    ByteCursor(std::int64_t address, std::int64_t length);

    [[nodiscard]] std::size_t done() const { return done_; }
    [[nodiscard]] std::size_t remaining() const { return length_ - done_; }

    /// Up to `limit` of the remaining bytes. Good only until the next allocation or poll.
    [[nodiscard]] std::span<std::uint8_t> next(Thread& thread, std::size_t limit) const;

    /// Moves past bytes of `next` that were read.
    void consumed(std::size_t count) { done_ += count; }

    /// Moves past bytes of `next` that were written. Call it before charging any work.
    void filled(Thread& thread, std::size_t count);

private:
    Ref array_ = kNull;
    std::int64_t start_;  ///< An offset in the array's body, or else an address.
    std::size_t length_;
    std::size_t done_ = 0;
};

}  // namespace rtjvm::native
