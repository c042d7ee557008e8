#pragma once

// The files in this folder put C++ in place of the library's hottest loops over arrays. Each loop
// works a piece at a time and charges for it. Other threads run in between, and may change the
// array or move it, so no pointer outlives a piece and no index depends on what was read earlier.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "vm/exceptions.h"
#include "vm/objects.h"

namespace rtjvm::native {

/// An element counts as one unit of work.
inline constexpr std::size_t kPieceElements = kWorkChunk;

/// A stretch of a primitive array, which the caller keeps alive. `Stored` is the array's own
/// element type; it differs from T for UTF-16 text in a byte array.
template <class T, class Stored = T>
class Elements {
public:
    using Element = T;

    /// Throws NullPointerException.
    Elements(Thread& thread, Ref array)
        : vm_(thread.vm()),
          array_(requireNonNull(thread, array)),
          size_(arrayLength(vm_, array) / (sizeof(T) / sizeof(Stored))) {}

    /// Throws ArrayIndexOutOfBoundsException too. A negative count is none.
    Elements(Thread& thread, Ref array, std::int64_t start, std::int64_t count)
        : Elements(thread, array) {
        const auto length = static_cast<std::int32_t>(size_);
        if (count > 0 && (start < 0 || count > length - start)) [[unlikely]] {
            const std::int64_t index = start < 0 ? start : std::max<std::int64_t>(start, length);
            throwObject(thread,
                        newArrayIndexException(thread, static_cast<std::int32_t>(index), length));
        }
        size_ = std::max<std::int64_t>(count, 0);
        offset_ += count > 0 ? start * sizeof(T) : 0;
    }

    [[nodiscard]] std::size_t size() const { return size_; }

    /// Good until the next charge. After writing through it, call `wrote`.
    [[nodiscard]] T* data() const { return reinterpret_cast<T*>(bodyOf(vm_, array_) + offset_); }

    void wrote(std::size_t from, std::size_t to) const {
        mirrorWrite(vm_, array_, offset_ + (from * sizeof(T)), (to - from) * sizeof(T));
    }

private:
    Vm& vm_;
    Ref array_;
    std::size_t offset_ = firstElementOffset(sizeof(Stored));
    std::size_t size_;
};

/// `scan(from, to)` gives the index at which it stopped, or `to`. So does this, for the whole.
template <class Scan>
[[gnu::always_inline]] inline std::size_t scanInPieces(Thread& thread, std::size_t count,
                                                       Scan scan) {
    for (std::size_t from = 0; from < count; from += kPieceElements) {
        const std::size_t to = std::min(count, from + kPieceElements);
        const std::size_t stop = scan(from, to);
        thread.charge(static_cast<Work>(stop - from) + 1);
        if (stop != to) {
            return stop;
        }
    }
    return count;
}

template <class Visit>
[[gnu::always_inline]] inline void visitInPieces(Thread& thread, std::size_t count, Visit visit) {
    scanInPieces(thread, count, [&](std::size_t from, std::size_t to) {
        visit(from, to);
        return to;
    });
}

/// The index of the first of `count` pairs that differs, or `count`.
template <class A, class B>
std::size_t firstDifference(const A* left, const B* right, std::size_t count) {
    std::size_t same = 0;
    if constexpr (std::is_same_v<A, B>) {
        constexpr std::size_t kWordBytes = 8;
        constexpr std::size_t kPerWord = kWordBytes / sizeof(A);
        while (same + kPerWord <= count &&
               std::memcmp(left + same, right + same, kWordBytes) == 0) {
            same += kPerWord;
        }
    }
    while (same < count && left[same] == right[same]) {
        ++same;
    }
    return same;
}

/// The length of the prefix that `left`, from `start` on, shares with `right`.
template <class Left, class Right>
[[gnu::always_inline]] inline std::size_t commonPrefix(Thread& thread, const Left& left,
                                                       const Right& right, std::size_t start = 0) {
    const std::size_t count = std::min(left.size() - start, right.size());
    return scanInPieces(thread, count, [&](std::size_t from, std::size_t to) {
        return from + firstDifference(left.data() + start + from, right.data() + from, to - from);
    });
}

/// The hash code of strings and arrays, which start from different values.
template <class Array>
std::int32_t polynomialHash(Thread& thread, const Array& array, std::uint32_t start) {
    std::uint32_t hash = start;
    visitInPieces(thread, array.size(), [&](std::size_t from, std::size_t to) {
        const auto* const data = array.data();
        for (std::size_t i = from; i < to; ++i) {
            const auto bits = static_cast<std::uint64_t>(std::int64_t{data[i]});
            hash = (31 * hash) +
                   static_cast<std::uint32_t>(sizeof data[i] == 8 ? bits ^ (bits >> 32) : bits);
        }
    });
    return static_cast<std::int32_t>(hash);
}

}  // namespace rtjvm::native
