#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "gc/collector.h"
#include "gc/fast_paths.h"
#include "gc/space/granule_bits.h"
#include "gc/space/hole_bins.h"
#include "gc/space/pages.h"
#include "support/reservation.h"

namespace rtjvm::gc {

/// Memory in which nothing moves, reclaimed by sweeping the mark bitmap.
///
///     start                                                         frontier      end
///       | objects | hole | objects | size, large object | hole | objects | unused |
///
/// Every granule of a survivor is marked, so a hole is just a run of clear bits, and neighbours of
/// any sizes join when they die. Each buffer and each larger object takes the smallest hole that
/// fits, which keeps the large holes for those that need them. A second bitmap tells where holes
/// and large objects start: the sweeper jumps over these, so a large object needs only its first
/// mark.
///
/// Allocation goes on during a sweep and never waits for it. Whatever is handed out ahead of the
/// sweeper is marked, and whatever is handed out behind it is not.
class SweptSpace {
public:
    /// An object of more than this is large.
    static constexpr std::size_t kLargeBytes = 2048;

    /// It lies at the start of the heap's zone.
    explicit SweptSpace(const SpaceConfig& config);

    /// Fills the empty buffer for cells of `cell` granules, and says how many bytes it holds.
    std::size_t refill(std::uint32_t cell, bool zero);

    /// Room for one object of more than kMaxSmallBytes.
    Allocation allocateAlone(std::size_t bytes);

    /// Empties the buffers. From now on new objects are black.
    void beginMarking();

    /// Must be called for each survivor of more than one granule.
    [[gnu::always_inline]] void markExtent(Ref object, std::size_t bytes) const {
        if (bytes <= kLargeBytes) [[likely]] {
            marks_.set(raw(object), raw(object) + static_cast<std::uint32_t>(bytes / kGranule));
        }
    }

    void beginSweep();
    /// Says whether the sweep has finished.
    bool sweep(Work& budget);

    /// Gives free pages back to the system, after a sweep.
    void beginRelease();
    bool release(Work& budget);

    /// Leaves every object where it is for good, and starts afresh above them. Gives the new start,
    /// or null if that would take the space past `limitOffset`.
    Ref abandonObjects(std::size_t limitOffset);

    /// See Collector.
    [[nodiscard]] Regions regionsFor(std::size_t bytes) const;

    /// Waste included; what lies unused in the buffers too.
    [[nodiscard]] std::size_t usedBytes() const {
        return std::size_t{frontier_ - start_ - holes_.total()} * kGranule;
    }

    /// How much more could be allocated in objects of that size.
    [[nodiscard]] std::size_t roomFor(std::size_t bytes) const;

    /// All that has been handed out, and the part of it that is still in the buffers.
    [[nodiscard]] const Tally& drawn() const { return drawn_; }
    [[nodiscard]] Tally buffered() const;

    /// How far sweeps have gone, in objects of the mean size.
    [[nodiscard]] std::uint64_t objectsSwept() const;

private:
    struct Taken {
        /// Empty if there is no room.
        Buffer range;
        bool zeroed = false;
    };

    [[nodiscard]] bool awaitsSweep(std::uint32_t position) const {
        return position >= sweepCursor_ && position < sweepEnd_;
    }

    [[nodiscard]] std::uint32_t unused() const { return start_ + capacity_ - frontier_; }

    /// As many pieces of `size` as fit in one hole and in `most`, which is at least one.
    Taken take(std::uint32_t size, std::uint32_t most);
    void addHole(std::uint32_t begin, std::uint32_t end);
    void removeHole(std::uint32_t hole);
    void retireBuffers();
    void sweepGap(std::uint32_t end, Work& budget);
    void reclaim(std::uint32_t begin, std::uint32_t end);

    std::byte* base_;
    Buffers& buffers_;
    GranuleBits marks_;
    Reservation spanStorage_{GranuleBits::kBytes};
    GranuleBits spanStarts_;
    std::uint32_t start_;
    std::uint32_t frontier_;
    std::uint32_t capacity_;
    std::uint32_t maxBufferSize_;
    bool poison_;
    std::uint32_t sweepCursor_ = 0;
    std::uint32_t sweepEnd_ = 0;
    /// The hole that the sweeper made last, or what is left of it; otherwise 0.
    std::uint32_t latestHole_ = 0;
    std::uint64_t granulesSwept_ = 0;
    std::uint32_t releaseCursor_ = 0;
    std::size_t releasedUpTo_ = 0;
    HighWater touched_;
    Tally drawn_;
    /// Buffers start small and double, so that a rare size takes little memory.
    std::array<std::uint32_t, std::tuple_size_v<Buffers>> bufferSizes_{};
    HoleBins holes_;
};

}  // namespace rtjvm::gc
