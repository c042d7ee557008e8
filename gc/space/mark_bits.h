#pragma once

#include <bit>
#include <cstdint>

namespace rtjvm::gc {

/// The mark bitmap as the sweeper sees it: by ranges of positions, [begin, end), none empty.
class MarkBits {
public:
    explicit MarkBits(std::uint64_t* words) : words_(words) {}

    /// Marks every `step`-th position.
    void setEach(std::uint32_t begin, std::uint32_t end, std::uint32_t step) const {
        while (begin < end) {
            const std::uint32_t index = begin / 64;
            std::uint64_t bits = 0;
            for (; begin < end && begin / 64 == index; begin += step) {
                bits |= std::uint64_t{1} << (begin % 64);
            }
            words_[index] |= bits;
        }
    }

    [[nodiscard]] std::uint32_t count(std::uint32_t begin, std::uint32_t end) const {
        int marked = 0;
        forEachWord(begin, end, [&](std::uint32_t /*index*/, std::uint64_t bits) { marked += std::popcount(bits); });
        return static_cast<std::uint32_t>(marked);
    }

    void clear(std::uint32_t begin, std::uint32_t end) const {
        forEachWord(begin, end, [&](std::uint32_t index, std::uint64_t bits) { words_[index] ^= bits; });
    }

    /// Visits the marked positions, in order.
    template <class Visit>
    void forEach(std::uint32_t begin, std::uint32_t end, Visit visit) const {
        forEachWord(begin, end, [&](std::uint32_t index, std::uint64_t bits) {
            for (; bits != 0; bits &= bits - 1) {
                visit((index * 64) + static_cast<std::uint32_t>(std::countr_zero(bits)));
            }
        });
    }

private:
    /// Visits each word that has marks in the range, with just those marks.
    template <class Visit>
    void forEachWord(std::uint32_t begin, std::uint32_t end, Visit visit) const {
        const std::uint32_t last = (end - 1) / 64;
        std::uint64_t mask = ~std::uint64_t{0} << (begin % 64);
        for (std::uint32_t index = begin / 64; index <= last; ++index, mask = ~std::uint64_t{0}) {
            if (index == last) {
                mask &= ~std::uint64_t{0} >> (63 - ((end - 1) % 64));
            }
            if (const std::uint64_t bits = words_[index] & mask; bits != 0) {
                visit(index, bits);
            }
        }
    }

    std::uint64_t* words_;
};

}  // namespace rtjvm::gc
