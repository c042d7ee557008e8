#include "memarea/red_slots.h"

#include <bit>

namespace rtjvm {
namespace {

constexpr std::size_t kSlotCount = kAddressSpaceBytes / sizeof(Ref);

/// One word more than the bits need, so that a search may step past the last.
constexpr std::size_t wordsAtLevel(std::size_t level) {
    return (kSlotCount >> (6 * (level + 1))) + 2;
}

constexpr std::uint64_t bitsFrom(std::size_t bit) { return ~std::uint64_t{0} << (bit % 64); }

}  // namespace

RedSlots::RedSlots() : storage_(2 * wordsAtLevel(0) * sizeof(std::uint64_t)) {
    // The small levels come first, to share a page.
    auto* words = reinterpret_cast<std::uint64_t*>(storage_.begin());
    for (std::size_t level = kLevels; level-- > 0;) {
        levels_[level] = words;
        words += wordsAtLevel(level);
    }
}

void RedSlots::summarize(std::size_t word) {
    for (std::size_t level = 1; level < kLevels; ++level, word /= 64) {
        levels_[level][word / 64] |= std::uint64_t{1} << (word % 64);
    }
}

void RedSlots::clearBits(std::size_t word, std::uint64_t bits) {
    for (std::uint64_t* level : levels_) {
        level[word] &= ~bits;
        if (level[word] != 0) {
            return;
        }
        bits = std::uint64_t{1} << (word % 64);
        word /= 64;
    }
}

void RedSlots::remove(std::size_t offset) {
    const std::size_t slot = offset / sizeof(Ref);
    clearBits(slot / 64, std::uint64_t{1} << (slot % 64));
}

void RedSlots::forget(std::size_t offset, std::size_t bytes) {
    const std::size_t end = (offset + bytes) / sizeof(Ref);
    for (offset = next(offset); offset / sizeof(Ref) < end; offset = next(offset)) {
        const std::size_t slot = offset / sizeof(Ref);
        const bool endsInWord = slot / 64 == end / 64;
        clearBits(slot / 64, endsInWord ? bitsFrom(slot) & ~bitsFrom(end) : bitsFrom(slot));
    }
}

bool RedSlots::contains(std::size_t offset) const { return next(offset) == offset; }

std::size_t RedSlots::next(std::size_t offset) const {
    std::size_t bit = offset / sizeof(Ref);
    std::size_t level = 0;
    while ((levels_[level][bit / 64] & bitsFrom(bit)) == 0) {
        if (++level == kLevels) {
            return kNone;
        }
        bit = (bit / 64) + 1;
    }
    const auto lowest = [](std::uint64_t word) { return std::size_t(std::countr_zero(word)); };
    bit = (bit / 64 * 64) + lowest(levels_[level][bit / 64] & bitsFrom(bit));
    while (level-- > 0) {
        bit = (bit * 64) + lowest(levels_[level][bit]);
    }
    return bit * sizeof(Ref);
}

}  // namespace rtjvm
