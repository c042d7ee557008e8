#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "gc/space/pages.h"
#include "memarea/address_space.h"

namespace rtjvm::gc {

/// The header of a stretch of the heap. Spans lie end to end, from the start to the frontier.
/// Positions and sizes here are in granules, so a position is the number in a Ref.
struct Span {
    static constexpr std::uint32_t kHeader = 3;
    /// Values of `cell` that are not sizes.
    static constexpr std::uint8_t kFree = 0;
    static constexpr std::uint8_t kLarge = 255;

    std::uint32_t size;
    /// Of the span before it, or 0 for the first.
    std::uint32_t previousSize;
    /// Links in a bin of free spans, or among the blocks that have free cells.
    std::uint32_t next;
    std::uint32_t previous;
    /// A block's first run of free cells, or 0, and the sum of its runs' sizes.
    std::uint32_t firstRun;
    std::uint16_t freeSize;
    /// A block holds cells of this size. Any other span is free, or holds one large object.
    std::uint8_t cell;
};
static_assert(sizeof(Span) == Span::kHeader * kGranule);

/// Hands out spans of any size and joins free neighbours, each in constant time: free spans are
/// kept in bins, eight for each power of two, with a bitmap of the bins that are not empty.
class SpanAllocator {
public:
    struct Taken {
        /// 0 if there is no room.
        std::uint32_t span = 0;
        bool zeroed = false;
    };

    SpanAllocator(std::byte* base, std::uint32_t start, std::uint32_t capacity);

    [[nodiscard]] Span& at(std::uint32_t span) const {
        return *reinterpret_cast<Span*>(addressOf(base_, Ref{span}));
    }

    /// A span of `wanted` granules, or failing that as few as `least`, for cells of that size.
    Taken take(std::uint32_t least, std::uint32_t wanted, std::uint8_t cell);

    /// Cuts a span in use in two of the same kind. The second starts at `cut`.
    void split(std::uint32_t span, std::uint32_t cut);

    /// Gives the position of the next span that is in use, or of the frontier.
    std::uint32_t free(std::uint32_t span);

    /// Forgets all spans, and goes on above them with the whole capacity.
    void restartAtFrontier();

    void link(std::uint32_t& list, std::uint32_t span) const;
    void unlink(std::uint32_t& list, std::uint32_t span) const;

    [[nodiscard]] std::uint32_t start() const { return start_; }
    [[nodiscard]] std::uint32_t frontier() const { return frontier_; }
    [[nodiscard]] std::uint32_t used() const { return used_; }

    /// How much could still be taken in spans of that size: a slight underestimate.
    [[nodiscard]] std::uint32_t roomFor(std::uint32_t size) const;

    /// Gives the pages of free spans back to the system. No span may be freed until `release` has
    /// said that it has finished.
    void beginRelease();
    bool release(Work& budget);

private:
    static constexpr std::uint32_t kBins = 256;

    struct Bin {
        std::uint32_t first = 0;
        std::uint32_t count = 0;
        std::uint32_t total = 0;
    };

    [[nodiscard]] std::uint32_t nextFilledBin(std::uint32_t bin) const;
    [[nodiscard]] std::uint32_t findFree(std::uint32_t size) const;
    void addFree(std::uint32_t span);
    void removeFree(std::uint32_t span);
    void resize(std::uint32_t span, std::uint32_t size);
    Taken carve(std::uint32_t span, std::uint32_t wanted, std::uint8_t cell);
    Taken extend(std::uint32_t size, std::uint8_t cell);

    std::byte* base_;
    std::uint32_t start_;
    std::uint32_t end_;
    /// Nothing lies beyond. The span before it is never free.
    std::uint32_t frontier_;
    std::uint32_t lastSize_ = 0;
    std::uint32_t used_ = 0;
    HighWater touched_;
    std::uint32_t releaseSpan_ = 0;
    std::size_t releaseOffset_ = 0;
    std::array<std::uint64_t, kBins / 64> filledBins_{};
    std::array<Bin, kBins> bins_{};
};

}  // namespace rtjvm::gc
