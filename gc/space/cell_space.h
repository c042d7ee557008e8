#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "gc/collector.h"
#include "gc/fast_paths.h"
#include "gc/space/mark_bits.h"
#include "gc/space/span_allocator.h"

namespace rtjvm::gc {

/// Memory in which nothing moves, reclaimed by sweeping the mark bitmap.
///
/// A small object is a cell in a block of cells of its exact size; a larger one has a span of its
/// own. Each allocation buffer is a run of free cells. A block is as small as the hole that it was
/// made in, and the sweeper cuts long runs out of blocks, so that a few survivors of one size do
/// not hold memory that other sizes need.
///
/// Allocation goes on during a sweep and never waits for it. Whatever is handed out ahead of the
/// sweeper is marked, and whatever is handed out behind it is not.
class CellSpace {
public:
    /// `blockBytes` bounds a block, and so the work of one refill and of sweeping one span.
    CellSpace(std::byte* base, Ref start, std::size_t capacityBytes, std::size_t blockBytes,
              bool poison);

    /// Fills the empty buffer for cells of `cell` granules, and says how many bytes it holds.
    std::size_t refill(std::uint32_t cell, bool zero);

    /// Room for one object of more than kMaxSmallBytes.
    Allocation allocateLarge(std::size_t bytes);

    /// Empties the buffers. From now on new objects are black.
    void beginMarking();
    void beginSweep();
    /// Says whether the sweep has finished.
    bool sweep(Work& budget);

    /// Gives free pages back to the system, after a sweep.
    void beginRelease() { spans_.beginRelease(); }
    bool release(Work& budget) { return spans_.release(budget); }

    /// Leaves every object where it is for good, and starts afresh above them. Gives the new start,
    /// or null if that would take the space past `limitOffset`.
    Ref abandonObjects(std::size_t limitOffset);

    [[nodiscard]] Ref start() const { return Ref{spans_.start()}; }

    /// Headers and waste included; what lies unused in the buffers too.
    [[nodiscard]] std::size_t usedBytes() const {
        return (std::size_t{spans_.used()} - freeInBlocks_) * kGranule;
    }

    /// How much more could be allocated in objects of that size.
    [[nodiscard]] std::size_t roomFor(std::size_t bytes) const;

    /// All that has been handed out, and the part of it that is still in the buffers.
    [[nodiscard]] const Tally& drawn() const { return drawn_; }
    [[nodiscard]] Tally buffered() const;

    /// Cells and large objects that sweeps have passed over.
    [[nodiscard]] std::uint64_t objectsSwept() const { return objectsSwept_; }

private:
    struct SizeClass {
        /// The blocks that have free runs, and the sum of those runs.
        std::uint32_t blocks = 0;
        std::uint32_t freeSize = 0;
        /// Blocks start small and double, so that a rare size touches little memory.
        std::uint32_t nextBlockSize = 0;
        /// Where the buffer's run came from.
        std::uint32_t bufferBlock = 0;
    };

    struct Run {
        std::uint32_t size;
        std::uint32_t next;
    };

    [[nodiscard]] Run& runAt(std::uint32_t position) const {
        return *reinterpret_cast<Run*>(addressOf(base_, Ref{position}));
    }

    [[nodiscard]] bool awaitsSweep(std::uint32_t span) const {
        return span >= sweepCursor_ && span < sweepEnd_;
    }

    Buffer takeRun(std::uint32_t cell);
    Buffer takeBlock(std::uint32_t cell, bool& zeroed);
    void addRun(std::uint32_t block, std::uint32_t begin, std::uint32_t end);
    void dropRuns(std::uint32_t block);
    void retireBuffers();
    void poison(std::uint32_t begin, std::uint32_t end) const;

    std::uint32_t sweepLarge(std::uint32_t span);
    std::uint32_t sweepBlock(std::uint32_t block, Work& budget);
    std::uint32_t sweepGap(std::uint32_t block, std::uint32_t begin, std::uint32_t end);
    std::uint32_t sweepTail(std::uint32_t block, std::uint32_t begin);

    std::byte* base_;
    Buffers& buffers_;
    MarkBits marks_;
    std::uint32_t capacity_;
    std::uint32_t maxBlockSize_;
    bool poison_;
    std::uint32_t sweepCursor_ = 0;
    std::uint32_t sweepEnd_ = 0;
    std::uint32_t freeInBlocks_ = 0;
    Tally drawn_;
    std::uint64_t objectsSwept_ = 0;
    std::array<SizeClass, std::tuple_size_v<Buffers>> classes_{};
    SpanAllocator spans_;
};

}  // namespace rtjvm::gc
