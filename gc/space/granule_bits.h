#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>

#include "memarea/address_space.h"

namespace rtjvm::gc {

/// A view of a bitmap that has a bit for each granule of the address space. A position is the
/// number in a Ref. Ranges are [begin, end), and only those that are searched may be empty.
class GranuleBits {
public:
    /// The bytes of address space that one byte of the bitmap stands for.
    static constexpr std::size_t kScale = 8 * kGranule;
    static constexpr std::size_t kBytes = kAddressSpaceBytes / kScale;

    explicit GranuleBits(std::uint64_t* words) : words_(words) {}

    [[nodiscard]] bool test(std::uint32_t position) const {
        return ((words_[position / 64] >> (position % 64)) & 1) != 0;
    }

    [[gnu::always_inline]] void set(std::uint32_t begin, std::uint32_t end) const {
        forEachWord(begin, end, [](std::uint64_t& word, std::uint64_t bits) { word |= bits; });
    }

    [[gnu::always_inline]] void clear(std::uint32_t begin, std::uint32_t end) const {
        forEachWord(begin, end, [](std::uint64_t& word, std::uint64_t bits) { word &= ~bits; });
    }

    /// These give `end` if there is no such bit.
    [[nodiscard]] std::uint32_t findSet(std::uint32_t begin, std::uint32_t end) const {
        return findUnlike(0, begin, end);
    }
    [[nodiscard]] std::uint32_t findClear(std::uint32_t begin, std::uint32_t end) const {
        return findUnlike(kAll, begin, end);
    }

private:
    static constexpr std::uint64_t kAll = ~std::uint64_t{0};

    template <class Change>
    [[gnu::always_inline]] void forEachWord(std::uint32_t begin, std::uint32_t end,
                                            Change change) const {
        const std::uint32_t last = (end - 1) / 64;
        std::uint64_t bits = kAll << (begin % 64);
        for (std::uint32_t index = begin / 64; index < last; ++index, bits = kAll) [[unlikely]] {
            change(words_[index], bits);
        }
        change(words_[last], bits & (kAll >> (63 - ((end - 1) % 64))));
    }

    [[nodiscard]] std::uint32_t findUnlike(std::uint64_t pattern, std::uint32_t begin,
                                           std::uint32_t end) const {
        for (; begin < end; begin = (begin | 63) + 1) {
            if (const std::uint64_t bits = (words_[begin / 64] ^ pattern) >> (begin % 64);
                bits != 0) {
                return std::min(begin + static_cast<std::uint32_t>(std::countr_zero(bits)), end);
            }
        }
        return end;
    }

    std::uint64_t* words_;
};

}  // namespace rtjvm::gc
