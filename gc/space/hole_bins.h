#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "memarea/address_space.h"

namespace rtjvm::gc {

/// The header of a stretch of memory that the sweeper passes in one go: a hole, or a large object.
/// Positions and sizes here are in granules, so a position is the number in a Ref.
struct Span {
    /// No hole lies at this position, so as `previous` it tells a large object's header.
    static constexpr std::uint32_t kLargeObject = 1;
    /// A large object starts this far on: its header has no `next`.
    static constexpr std::uint32_t kObjectOffset = 1;
    static constexpr std::uint32_t kSmallestHole = 2;

    std::uint32_t size;
    /// A hole's neighbours in its bin, or 0.
    std::uint32_t previous;
    std::uint32_t next;
};

inline Span& spanAt(std::byte* base, std::uint32_t position) {
    return *reinterpret_cast<Span*>(addressOf(base, Ref{position}));
}

/// Holes by size, so that a close fit is found in constant time. Each small size has a bin, larger
/// ones have eight for each power of two, and a bitmap tells which bins are not empty.
class HoleBins {
public:
    explicit HoleBins(std::byte* base) : base_(base) {}

    void add(std::uint32_t hole, std::uint32_t size);
    void remove(std::uint32_t hole);

    /// One of the smallest holes that hold `size`, or 0.
    [[nodiscard]] std::uint32_t find(std::uint32_t size) const;

    [[nodiscard]] std::uint32_t total() const { return total_; }

    /// How much could be taken in pieces of that size: a slight underestimate.
    [[nodiscard]] std::uint32_t roomFor(std::uint32_t size) const;

private:
    static constexpr std::uint32_t kBins = 256;

    struct Bin {
        std::uint32_t first = 0;
        std::uint32_t count = 0;
        std::uint32_t total = 0;
    };

    [[nodiscard]] std::uint32_t nextFilledBin(std::uint32_t bin) const;

    std::byte* base_;
    std::uint32_t total_ = 0;
    std::array<std::uint64_t, kBins / 64> filledBins_{};
    std::array<Bin, kBins> bins_{};
};

}  // namespace rtjvm::gc
