#include "gc/space/span_allocator.h"

#include <algorithm>
#include <bit>

namespace rtjvm::gc {
namespace {

/// A block is worth making in a free span of this size, though the frontier has room.
constexpr std::uint32_t kUsefulSpan = 64;

/// How many spans to try in the one bin where only some are large enough.
constexpr int kBinProbes = 8;

constexpr Work kSpanVisitWork = 16;

/// Sizes below 16 have a bin each.
constexpr std::uint32_t binOf(std::uint32_t size) {
    const auto shift = static_cast<std::uint32_t>(std::bit_width(size | 8U)) - 4;
    return (shift * 8) + (size >> shift);
}

}  // namespace

SpanAllocator::SpanAllocator(std::byte* base, std::uint32_t start, std::uint32_t capacity)
    : base_(base),
      start_(start),
      end_(start + capacity),
      frontier_(start),
      touched_(offsetOf(Ref{start})) {}

void SpanAllocator::restartAtFrontier() {
    const HighWater touched = touched_;
    *this = SpanAllocator(base_, frontier_, end_ - start_);
    touched_ = touched;
}

void SpanAllocator::link(std::uint32_t& list, std::uint32_t span) const {
    at(span).next = list;
    at(span).previous = 0;
    if (list != 0) {
        at(list).previous = span;
    }
    list = span;
}

void SpanAllocator::unlink(std::uint32_t& list, std::uint32_t span) const {
    const Span& header = at(span);
    (header.previous != 0 ? at(header.previous).next : list) = header.next;
    if (header.next != 0) {
        at(header.next).previous = header.previous;
    }
}

void SpanAllocator::addFree(std::uint32_t span) {
    const std::uint32_t index = binOf(at(span).size);
    Bin& bin = bins_[index];
    at(span).cell = Span::kFree;
    link(bin.first, span);
    ++bin.count;
    bin.total += at(span).size;
    filledBins_[index / 64] |= std::uint64_t{1} << (index % 64);
}

void SpanAllocator::removeFree(std::uint32_t span) {
    const std::uint32_t index = binOf(at(span).size);
    Bin& bin = bins_[index];
    unlink(bin.first, span);
    bin.total -= at(span).size;
    if (--bin.count == 0) {
        filledBins_[index / 64] &= ~(std::uint64_t{1} << (index % 64));
    }
}

std::uint32_t SpanAllocator::nextFilledBin(std::uint32_t bin) const {
    for (; bin < kBins; bin = (bin / 64 * 64) + 64) {
        if (const std::uint64_t above = filledBins_[bin / 64] >> (bin % 64); above != 0) {
            return bin + static_cast<std::uint32_t>(std::countr_zero(above));
        }
    }
    return kBins;
}

std::uint32_t SpanAllocator::findFree(std::uint32_t size) const {
    std::uint32_t span = bins_[binOf(size)].first;
    for (int probes = 0; span != 0 && probes < kBinProbes; ++probes, span = at(span).next) {
        if (at(span).size >= size) {
            return span;
        }
    }
    const std::uint32_t larger = nextFilledBin(binOf(size) + 1);
    return larger < kBins ? bins_[larger].first : 0;
}

void SpanAllocator::resize(std::uint32_t span, std::uint32_t size) {
    at(span).size = size;
    (span + size == frontier_ ? lastSize_ : at(span + size).previousSize) = size;
}

void SpanAllocator::split(std::uint32_t span, std::uint32_t cut) {
    const std::uint32_t end = span + at(span).size;
    at(cut) = Span{};
    at(cut).cell = at(span).cell;
    resize(span, cut - span);
    resize(cut, end - cut);
}

SpanAllocator::Taken SpanAllocator::carve(std::uint32_t span, std::uint32_t wanted,
                                          std::uint8_t cell) {
    removeFree(span);
    Span& header = at(span);
    if (header.size > wanted + Span::kHeader) {
        split(span, span + wanted);
        addFree(span + wanted);
    }
    header = {header.size, header.previousSize, 0, 0, 0, 0, cell};
    used_ += header.size;
    return {span, false};
}

SpanAllocator::Taken SpanAllocator::extend(std::uint32_t size, std::uint8_t cell) {
    const std::uint32_t span = frontier_;
    frontier_ += size;
    at(span) = {size, lastSize_, 0, 0, 0, 0, cell};
    lastSize_ = size;
    used_ += size;
    return {span, touched_.use(offsetOf(Ref{span}), offsetOf(Ref{frontier_}))};
}

SpanAllocator::Taken SpanAllocator::take(std::uint32_t least, std::uint32_t wanted,
                                         std::uint8_t cell) {
    if (const std::uint32_t span = findFree(std::clamp(kUsefulSpan, least, wanted))) {
        return carve(span, wanted, cell);
    }
    if (end_ - frontier_ >= least) {
        return extend(std::min(wanted, end_ - frontier_), cell);
    }
    if (const std::uint32_t span = findFree(least)) {
        return carve(span, wanted, cell);
    }
    return {};
}

std::uint32_t SpanAllocator::free(std::uint32_t span) {
    std::uint32_t end = span + at(span).size;
    used_ -= at(span).size;
    if (const std::uint32_t before = span - at(span).previousSize;
        before != span && at(before).cell == Span::kFree) {
        removeFree(before);
        span = before;
    }
    if (end == frontier_) {
        lastSize_ = at(span).previousSize;
        frontier_ = span;
        return frontier_;
    }
    if (at(end).cell == Span::kFree) {
        removeFree(end);
        end += at(end).size;
    }
    resize(span, end - span);
    addFree(span);
    return end;
}

std::uint32_t SpanAllocator::roomFor(std::uint32_t size) const {
    std::uint64_t room = (end_ - frontier_) / size * size;
    for (std::uint32_t index = nextFilledBin(binOf(size) + 1); index < kBins;
         index = nextFilledBin(index + 1)) {
        // Each span takes at least one, and wastes less than one.
        const std::uint64_t oneEach = std::uint64_t{bins_[index].count} * size;
        room += std::max(oneEach, bins_[index].total - oneEach);
    }
    if (const Bin& own = bins_[binOf(size)]; own.count != 0 && at(own.first).size >= size) {
        room += own.total / own.count >= size ? own.count * size : size;
    }
    return static_cast<std::uint32_t>(room);
}

void SpanAllocator::beginRelease() {
    releaseSpan_ = start_;
    releaseOffset_ = 0;
}

bool SpanAllocator::release(Work& budget) {
    while (releaseSpan_ < frontier_) {
        if (budget <= 0) {
            return false;
        }
        const Span& header = at(releaseSpan_);
        const std::size_t contents = offsetOf(Ref{releaseSpan_ + Span::kHeader});
        const std::size_t piece =
            std::max(releaseOffset_, (contents + kReleaseBytes - 1) / kReleaseBytes * kReleaseBytes);
        if (header.cell == Span::kFree &&
            piece + kReleaseBytes <= offsetOf(Ref{releaseSpan_ + header.size})) {
            releasePages(base_, piece);
            releaseOffset_ = piece + kReleaseBytes;
            budget -= kReleaseWork;
        } else {
            releaseSpan_ += header.size;
            budget -= kSpanVisitWork;
        }
    }
    return touched_.releaseDownTo(base_, offsetOf(Ref{frontier_}), budget);
}

}  // namespace rtjvm::gc
