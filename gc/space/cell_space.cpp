#include "gc/space/cell_space.h"

#include <algorithm>
#include <cstring>

namespace rtjvm::gc {
namespace {

constexpr std::uint32_t kFirstBlockSize = 64;

/// A run of at least this many granules leaves its block and becomes a free span.
constexpr std::uint32_t kLongRun = 64;

/// Reading a span's header is likely to miss the cache.
constexpr Work kSweepSpanWork = 24;
constexpr Work kSweepRunWork = 6;

constexpr std::size_t bytesIn(std::uint32_t granules) { return granules * kGranule; }

}  // namespace

CellSpace::CellSpace(std::byte* base, Ref start, std::size_t capacityBytes, std::size_t blockBytes,
                     bool poison)
    : base_(base),
      buffers_(fastPaths(base).heapBuffers),
      marks_(fastPaths(base).shading.marks),
      capacity_(static_cast<std::uint32_t>(capacityBytes / kGranule)),
      maxBlockSize_(static_cast<std::uint32_t>(blockBytes / kGranule)),
      poison_(poison),
      spans_(base, raw(start), capacity_) {}

// Allocating.

Buffer CellSpace::takeRun(std::uint32_t cell) {
    SizeClass& sizeClass = classes_[cell];
    sizeClass.bufferBlock = sizeClass.blocks;
    Span& block = spans_.at(sizeClass.blocks);
    const std::uint32_t begin = block.firstRun;
    const Run run = runAt(begin);
    block.firstRun = run.next;
    block.freeSize = static_cast<std::uint16_t>(block.freeSize - run.size);
    sizeClass.freeSize -= run.size;
    freeInBlocks_ -= run.size;
    if (run.next == 0) {
        spans_.unlink(sizeClass.blocks, sizeClass.blocks);
    } else {
        __builtin_prefetch(&runAt(run.next));
    }
    return {begin, begin + run.size};
}

Buffer CellSpace::takeBlock(std::uint32_t cell, bool& zeroed) {
    SizeClass& sizeClass = classes_[cell];
    const std::uint32_t size =
        std::min(std::max(sizeClass.nextBlockSize, kFirstBlockSize), maxBlockSize_);
    sizeClass.nextBlockSize = 2 * size;
    const std::uint32_t wanted = std::max(size / cell, 1U) * cell;
    const auto taken =
        spans_.take(Span::kHeader + cell, Span::kHeader + wanted, static_cast<std::uint8_t>(cell));
    if (taken.span == 0) {
        return {};
    }
    zeroed = taken.zeroed;
    sizeClass.bufferBlock = taken.span;
    const std::uint32_t first = taken.span + Span::kHeader;
    return {first, first + ((spans_.at(taken.span).size - Span::kHeader) / cell * cell)};
}

std::size_t CellSpace::refill(std::uint32_t cell, bool zero) {
    bool zeroed = false;
    const Buffer run = classes_[cell].blocks != 0 ? takeRun(cell) : takeBlock(cell, zeroed);
    const std::uint32_t size = run.limit - run.cursor;
    if (size == 0) {
        return 0;
    }
    if (zero && !zeroed) {
        std::memset(addressOf(base_, Ref{run.cursor}), 0, bytesIn(size));
    }
    if (awaitsSweep(classes_[cell].bufferBlock)) {
        marks_.setEach(run.cursor, run.limit, cell);
    }
    buffers_[cell] = run;
    drawn_ += {bytesIn(size), size / cell};
    return bytesIn(size);
}

Allocation CellSpace::allocateLarge(std::size_t bytes) {
    if (bytes / kGranule >= capacity_) {
        return {};
    }
    const auto size = static_cast<std::uint32_t>(Span::kHeader + (bytes / kGranule));
    const auto taken = spans_.take(size, size, Span::kLarge);
    if (taken.span == 0) {
        return {};
    }
    const std::uint32_t object = taken.span + Span::kHeader;
    if (awaitsSweep(taken.span)) {
        marks_.setEach(object, object + 1, 1);
    }
    drawn_ += {bytes, 1};
    return {Ref{object}, taken.zeroed};
}

std::size_t CellSpace::roomFor(std::size_t bytes) const {
    const auto size = static_cast<std::uint32_t>(std::min<std::size_t>(bytes / kGranule, capacity_));
    const std::uint32_t inBlocks = bytes <= kMaxSmallBytes ? classes_[size].freeSize : 0;
    return bytesIn(spans_.roomFor(Span::kHeader + size)) + bytesIn(inBlocks);
}

Tally CellSpace::buffered() const {
    Tally tally;
    for (std::uint32_t cell = 1; cell < buffers_.size(); ++cell) {
        const std::uint32_t size = buffers_[cell].limit - buffers_[cell].cursor;
        tally += {bytesIn(size), size / cell};
    }
    return tally;
}

// Free runs.

void CellSpace::addRun(std::uint32_t block, std::uint32_t begin, std::uint32_t end) {
    Span& header = spans_.at(block);
    SizeClass& sizeClass = classes_[header.cell];
    if (header.firstRun == 0) {
        spans_.link(sizeClass.blocks, block);
    }
    const std::uint32_t size = end - begin;
    runAt(begin) = {size, header.firstRun};
    header.firstRun = begin;
    header.freeSize = static_cast<std::uint16_t>(header.freeSize + size);
    sizeClass.freeSize += size;
    freeInBlocks_ += size;
}

void CellSpace::dropRuns(std::uint32_t block) {
    Span& header = spans_.at(block);
    if (header.firstRun != 0) {
        spans_.unlink(classes_[header.cell].blocks, block);
        classes_[header.cell].freeSize -= header.freeSize;
        freeInBlocks_ -= header.freeSize;
        header.firstRun = 0;
        header.freeSize = 0;
    }
}

void CellSpace::retireBuffers() {
    drawn_ -= buffered();
    for (std::uint32_t cell = 1; cell < buffers_.size(); ++cell) {
        if (buffers_[cell].cursor != buffers_[cell].limit) {
            addRun(classes_[cell].bufferBlock, buffers_[cell].cursor, buffers_[cell].limit);
        }
        buffers_[cell] = {};
    }
}

// Sweeping.

void CellSpace::beginMarking() {
    retireBuffers();
    sweepCursor_ = spans_.start();
    sweepEnd_ = ~std::uint32_t{0};
}

void CellSpace::beginSweep() { sweepEnd_ = spans_.frontier(); }

bool CellSpace::sweep(Work& budget) {
    while (sweepCursor_ < std::min(sweepEnd_, spans_.frontier())) {
        if (budget <= 0) {
            return false;
        }
        budget -= kSweepSpanWork;
        const Span& span = spans_.at(sweepCursor_);
        __builtin_prefetch(&spans_.at(sweepCursor_ + span.size));
        if (span.cell == Span::kFree) {
            sweepCursor_ += span.size;
        } else if (span.cell == Span::kLarge) {
            sweepCursor_ = sweepLarge(sweepCursor_);
        } else {
            sweepCursor_ = sweepBlock(sweepCursor_, budget);
        }
    }
    sweepEnd_ = 0;
    return true;
}

void CellSpace::poison(std::uint32_t begin, std::uint32_t end) const {
    if (poison_) [[unlikely]] {
        poisonMemory(addressOf(base_, Ref{begin}), bytesIn(end - begin));
    }
}

std::uint32_t CellSpace::sweepLarge(std::uint32_t span) {
    const std::uint32_t object = span + Span::kHeader;
    const std::uint32_t end = span + spans_.at(span).size;
    ++objectsSwept_;
    if (marks_.count(object, object + 1) != 0) {
        marks_.clear(object, object + 1);
        return end;
    }
    poison(object, end);
    return spans_.free(span);
}

std::uint32_t CellSpace::sweepBlock(std::uint32_t block, Work& budget) {
    dropRuns(block);
    const std::uint32_t cell = spans_.at(block).cell;
    const std::uint32_t size = spans_.at(block).size;
    const std::uint32_t first = block + Span::kHeader;
    const std::uint32_t end = block + size;
    const std::uint32_t cells = (end - first) / cell;
    const std::uint32_t survivors = marks_.count(first, end);
    objectsSwept_ += cells;
    budget -= size / 64;
    if (survivors == 0) {
        return sweepTail(block, first);
    }
    std::uint32_t unswept = first;
    if (survivors == cells) {
        unswept += cells * cell;
    } else {
        marks_.forEach(first, end, [&](std::uint32_t live) {
            if (live != unswept) {
                block = sweepGap(block, unswept, live);
                budget -= kSweepRunWork;
            }
            unswept = live + cell;
        });
        budget -= survivors / 4;
    }
    marks_.clear(first, end);
    return sweepTail(block, unswept);
}

/// Frees the cells before a survivor, and gives the block that the survivor is then in.
std::uint32_t CellSpace::sweepGap(std::uint32_t block, std::uint32_t begin, std::uint32_t end) {
    poison(begin, end);
    if (end - begin < kLongRun) {
        addRun(block, begin, end);
        return block;
    }
    const std::uint32_t rest = end - Span::kHeader;
    const std::uint32_t cell = spans_.at(block).cell;
    if (classes_[cell].bufferBlock == block && buffers_[cell].cursor >= end) {
        classes_[cell].bufferBlock = rest;
    }
    spans_.split(block, rest);
    if (begin == block + Span::kHeader) {
        spans_.free(block);
    } else {
        spans_.split(block, begin);
        spans_.free(begin);
    }
    return rest;
}

/// Frees the cells after a block's last survivor, and gives the next span to sweep.
std::uint32_t CellSpace::sweepTail(std::uint32_t block, std::uint32_t begin) {
    const Span& header = spans_.at(block);
    const std::uint32_t end = block + header.size;
    poison(begin, end);
    if (begin == block + Span::kHeader) {
        return spans_.free(block);
    }
    if (end - begin >= kLongRun) {
        spans_.split(block, begin);
        return spans_.free(begin);
    }
    if (end - begin >= header.cell) {
        addRun(block, begin, end - ((end - begin) % header.cell));
    }
    return end;
}

Ref CellSpace::abandonObjects(std::size_t limitOffset) {
    if (offsetOf(Ref{spans_.frontier()}) + bytesIn(capacity_) > limitOffset) {
        return kNull;
    }
    retireBuffers();
    classes_ = {};
    freeInBlocks_ = 0;
    spans_.restartAtFrontier();
    return start();
}

}  // namespace rtjvm::gc
