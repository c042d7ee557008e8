#include "gc/space/swept_space.h"

#include <algorithm>
#include <cstring>

namespace rtjvm::gc {
namespace {

constexpr std::uint32_t kFirstBufferSize = 64;

/// The most of a bitmap that is searched without a look at the budget, and what that costs.
constexpr std::uint32_t kSearchStride = 1024;
constexpr std::uint32_t kGranulesPerWork = 128;

/// A span's header is likely to miss the cache.
constexpr Work kSpanWork = 8;

constexpr std::size_t bytesIn(std::uint32_t granules) { return granules * kGranule; }

constexpr std::size_t headerFor(std::size_t bytes) {
    return bytes > SweptSpace::kLargeBytes ? bytesIn(Span::kObjectOffset) : 0;
}

}  // namespace

SweptSpace::SweptSpace(const SpaceConfig& config)
    : base_(config.base),
      buffers_(fastPaths(base_).heapBuffers),
      marks_(fastPaths(base_).shading.marks),
      spanStarts_(reinterpret_cast<std::uint64_t*>(spanStorage_.begin())),
      start_(raw(advance(kHeapZoneStart, kSpaceOffset))),
      frontier_(start_),
      capacity_(static_cast<std::uint32_t>(config.capacityBytes / kGranule)),
      maxBufferSize_(static_cast<std::uint32_t>(config.bufferBytes / kGranule)),
      poison_(config.poison),
      touched_(bytesIn(start_)),
      holes_(base_) {}

Regions SweptSpace::regionsFor(std::size_t bytes) const {
    constexpr std::size_t kScale = GranuleBits::kScale;
    return {{base_ + bytesIn(start_), bytes},
            {spanStorage_.begin() + (bytesIn(start_) / kScale), bytes / kScale}};
}

// Holes.

/// A single granule is too small to list, and waits for a neighbour to die.
void SweptSpace::addHole(std::uint32_t begin, std::uint32_t end) {
    if (end - begin >= Span::kSmallestHole) {
        holes_.add(begin, end - begin);
        spanStarts_.set(begin, begin + 1);
    }
}

void SweptSpace::removeHole(std::uint32_t hole) {
    holes_.remove(hole);
    spanStarts_.clear(hole, hole + 1);
}

// Allocating.

SweptSpace::Taken SweptSpace::take(std::uint32_t size, std::uint32_t most) {
    const std::uint32_t hole = holes_.find(size);
    if (hole == 0) {
        const std::uint32_t begin = frontier_;
        frontier_ += std::min(most, unused()) / size * size;
        return {{begin, frontier_}, touched_.use(bytesIn(begin), bytesIn(frontier_))};
    }
    const std::uint32_t holeEnd = hole + spanAt(base_, hole).size;
    const std::uint32_t end = hole + (std::min(most, holeEnd - hole) / size * size);
    removeHole(hole);
    addHole(end, holeEnd);
    if (hole == latestHole_) {
        latestHole_ = holeEnd - end >= Span::kSmallestHole ? end : 0;
    }
    return {{hole, end}, false};
}

std::size_t SweptSpace::refill(std::uint32_t cell, bool zero) {
    std::uint32_t& wanted = bufferSizes_[cell];
    wanted = std::min(std::max(2 * wanted, kFirstBufferSize), maxBufferSize_);
    const auto [range, zeroed] = take(cell, std::max(wanted, cell));
    const std::uint32_t size = range.limit - range.cursor;
    if (size == 0) {
        return 0;
    }
    if (zero && !zeroed) {
        std::memset(base_ + bytesIn(range.cursor), 0, bytesIn(size));
    }
    if (awaitsSweep(range.cursor)) {
        marks_.set(range.cursor, range.limit);
    }
    buffers_[cell] = range;
    drawn_ += {bytesIn(size), size / cell};
    return bytesIn(size);
}

Allocation SweptSpace::allocateAlone(std::size_t bytes) {
    if (bytes + headerFor(bytes) > bytesIn(capacity_)) {
        return {};
    }
    const auto size = static_cast<std::uint32_t>((bytes + headerFor(bytes)) / kGranule);
    const auto [range, zeroed] = take(size, size);
    if (range.cursor == range.limit) {
        return {};
    }
    const Ref object = advance(Ref{range.cursor}, headerFor(bytes));
    if (bytes > kLargeBytes) {
        spanAt(base_, range.cursor) = {.size = size, .previous = Span::kLargeObject, .next = 0};
        spanStarts_.set(range.cursor, range.cursor + 1);
    }
    if (awaitsSweep(range.cursor)) {
        marks_.set(raw(object), raw(object) + 1);
        markExtent(object, bytes);
    }
    drawn_ += {bytes, 1};
    return {object, zeroed};
}

std::size_t SweptSpace::roomFor(std::size_t bytes) const {
    if (bytes + headerFor(bytes) > bytesIn(capacity_)) {
        return 0;
    }
    const auto size = static_cast<std::uint32_t>((bytes + headerFor(bytes)) / kGranule);
    return bytesIn(holes_.roomFor(size) + (unused() / size * size));
}

Tally SweptSpace::buffered() const {
    Tally tally;
    for (std::uint32_t cell = 1; cell < buffers_.size(); ++cell) {
        if (const std::uint32_t size = buffers_[cell].limit - buffers_[cell].cursor; size != 0) {
            tally += {bytesIn(size), size / cell};
        }
    }
    return tally;
}

/// A size that has left most of its buffer unused gets a smaller one next time.
void SweptSpace::retireBuffers() {
    drawn_ -= buffered();
    for (std::uint32_t cell = 1; cell < buffers_.size(); ++cell) {
        addHole(buffers_[cell].cursor, buffers_[cell].limit);
        buffers_[cell] = {};
        bufferSizes_[cell] /= 4;
    }
}

// Sweeping.

void SweptSpace::beginMarking() {
    retireBuffers();
    sweepCursor_ = start_;
    sweepEnd_ = ~std::uint32_t{0};
}

void SweptSpace::beginSweep() {
    sweepEnd_ = frontier_;
    latestHole_ = 0;
}

bool SweptSpace::sweep(Work& budget) {
    while (sweepCursor_ < sweepEnd_) {
        if (budget <= 0) {
            return false;
        }
        const std::uint32_t begin = sweepCursor_;
        const std::uint32_t limit = std::min(begin + kSearchStride, sweepEnd_);
        if (marks_.test(begin)) {
            sweepCursor_ = marks_.findClear(begin, limit);
            marks_.clear(begin, sweepCursor_);
        } else {
            sweepGap(marks_.findSet(begin, limit), budget);
        }
        granulesSwept_ += sweepCursor_ - begin;
        budget -= 2 + ((std::min(sweepCursor_, limit) - begin) / kGranulesPerWork);
    }
    sweepEnd_ = 0;
    return true;
}

/// Joins the old holes and dead objects from the cursor to `end`, where marks may start again.
void SweptSpace::sweepGap(std::uint32_t end, Work& budget) {
    const std::uint32_t begin = sweepCursor_;
    for (std::uint32_t position = spanStarts_.findSet(begin, end); position < end;) {
        budget -= kSpanWork;
        const Span& span = spanAt(base_, position);
        const std::uint32_t spanEnd = position + span.size;
        const std::uint32_t object = position + Span::kObjectOffset;
        if (span.previous != Span::kLargeObject) {
            holes_.remove(position);
        } else if (marks_.test(object)) {
            marks_.clear(object, object + 1);
            reclaim(begin, position);
            sweepCursor_ = spanEnd;
            return;
        }
        spanStarts_.clear(position, position + 1);
        end = std::max(end, spanEnd);
        position = spanStarts_.findSet(spanEnd, end);
    }
    reclaim(begin, end);
    sweepCursor_ = end;
    budget -= kSpanWork / 2;
}

void SweptSpace::reclaim(std::uint32_t begin, std::uint32_t end) {
    if (begin == end) {
        return;
    }
    if (poison_) [[unlikely]] {
        poisonMemory(base_ + bytesIn(begin), bytesIn(end - begin));
    }
    if (latestHole_ != 0 && latestHole_ + spanAt(base_, latestHole_).size == begin) {
        begin = latestHole_;
        removeHole(begin);
    }
    if (end == frontier_) {
        frontier_ = begin;
        return;
    }
    addHole(begin, end);
    latestHole_ = end - begin >= Span::kSmallestHole ? begin : 0;
}

std::uint64_t SweptSpace::objectsSwept() const {
    return granulesSwept_ * kGranule / std::max(drawn_.bytes / (drawn_.objects + 1), kGranule);
}

// Giving memory up.

void SweptSpace::beginRelease() {
    releaseCursor_ = start_;
    releasedUpTo_ = 0;
}

/// Threads may take from a hole between two steps, so each step looks it up afresh.
bool SweptSpace::release(Work& budget) {
    for (; releaseCursor_ < frontier_; budget -= kSpanWork) {
        if (budget <= 0) {
            return false;
        }
        const std::uint32_t limit = std::min(releaseCursor_ + kSearchStride, frontier_);
        releaseCursor_ = spanStarts_.findSet(releaseCursor_, limit);
        if (releaseCursor_ == limit) {
            continue;
        }
        const Span& span = spanAt(base_, releaseCursor_);
        const std::size_t contents = bytesIn(releaseCursor_ + Span::kSmallestHole);
        const std::size_t piece =
            std::max(releasedUpTo_, (contents + kReleaseBytes - 1) / kReleaseBytes * kReleaseBytes);
        if (span.previous != Span::kLargeObject &&
            piece + kReleaseBytes <= bytesIn(releaseCursor_ + span.size)) {
            releasePages(base_, piece);
            releasedUpTo_ = piece + kReleaseBytes;
            budget -= kReleaseWork;
        } else {
            releaseCursor_ += span.size;
        }
    }
    return touched_.releaseDownTo(base_, bytesIn(frontier_), budget);
}

Ref SweptSpace::abandonObjects(std::size_t limitOffset) {
    if (bytesIn(frontier_) + bytesIn(capacity_) > limitOffset) {
        return kNull;
    }
    retireBuffers();
    holes_ = HoleBins(base_);
    start_ = frontier_;
    return Ref{start_};
}

}  // namespace rtjvm::gc
