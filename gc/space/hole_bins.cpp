#include "gc/space/hole_bins.h"

#include <algorithm>
#include <bit>

namespace rtjvm::gc {
namespace {

/// Sizes below this have a bin each.
constexpr std::uint32_t kExactBins = 32;

/// How many holes to try in the one bin where only some are large enough.
constexpr int kBinProbes = 8;

constexpr std::uint32_t binOf(std::uint32_t size) {
    if (size < kExactBins) {
        return size;
    }
    const auto shift = static_cast<std::uint32_t>(std::bit_width(size)) - 4;
    return 8 + (shift * 8) + (size >> shift);
}

static_assert(binOf(kExactBins) == kExactBins);

}  // namespace

void HoleBins::add(std::uint32_t hole, std::uint32_t size) {
    const std::uint32_t index = binOf(size);
    Bin& bin = bins_[index];
    spanAt(base_, hole) = {.size = size, .previous = 0, .next = bin.first};
    if (bin.first != 0) {
        spanAt(base_, bin.first).previous = hole;
    }
    bin = {.first = hole, .count = bin.count + 1, .total = bin.total + size};
    total_ += size;
    filledBins_[index / 64] |= std::uint64_t{1} << (index % 64);
}

void HoleBins::remove(std::uint32_t hole) {
    const Span span = spanAt(base_, hole);
    const std::uint32_t index = binOf(span.size);
    Bin& bin = bins_[index];
    (span.previous != 0 ? spanAt(base_, span.previous).next : bin.first) = span.next;
    if (span.next != 0) {
        spanAt(base_, span.next).previous = span.previous;
    }
    bin.total -= span.size;
    total_ -= span.size;
    if (--bin.count == 0) {
        filledBins_[index / 64] &= ~(std::uint64_t{1} << (index % 64));
    }
}

std::uint32_t HoleBins::nextFilledBin(std::uint32_t bin) const {
    for (; bin < kBins; bin = (bin | 63) + 1) {
        if (const std::uint64_t above = filledBins_[bin / 64] >> (bin % 64); above != 0) {
            return bin + static_cast<std::uint32_t>(std::countr_zero(above));
        }
    }
    return kBins;
}

std::uint32_t HoleBins::find(std::uint32_t size) const {
    std::uint32_t hole = bins_[binOf(size)].first;
    for (int probes = 0; hole != 0 && probes < kBinProbes; ++probes) {
        if (spanAt(base_, hole).size >= size) {
            return hole;
        }
        hole = spanAt(base_, hole).next;
    }
    const std::uint32_t larger = nextFilledBin(binOf(size) + 1);
    return larger < kBins ? bins_[larger].first : 0;
}

std::uint32_t HoleBins::roomFor(std::uint32_t size) const {
    std::uint32_t room = 0;
    if (const Bin& own = bins_[binOf(size)];
        own.count != 0 && spanAt(base_, own.first).size >= size) {
        room = own.total / own.count >= size ? own.count * size : size;
    }
    for (std::uint32_t index = nextFilledBin(binOf(size) + 1); index < kBins;
         index = nextFilledBin(index + 1)) {
        // Each hole takes at least one piece, and wastes less than one.
        const Bin& bin = bins_[index];
        const std::uint32_t oneEach = bin.count * size;
        room += index < kExactBins ? bin.total - (bin.count * (index % size))
                                   : std::max(oneEach, bin.total - oneEach);
    }
    return room;
}

}  // namespace rtjvm::gc
