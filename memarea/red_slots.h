#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "memarea/address_space.h"
#include "support/reservation.h"

namespace rtjvm {

/// The collector's outside roots: the reference slots of immortal and scoped objects into which a
/// heap reference has been stored. Slots are named by their byte offset from the base.
///
/// A bit per slot, under levels of summary bits, finds the next one in constant time however much
/// immortal data lies between.
class RedSlots {
public:
    static constexpr std::size_t kNone = ~std::size_t{0};

    RedSlots();

    void add(std::size_t offset) {
        const std::size_t slot = offset / sizeof(Ref);
        std::uint64_t& word = levels_[0][slot / 64];
        if (word == 0) [[unlikely]] {
            summarize(slot / 64);
        }
        word |= std::uint64_t{1} << (slot % 64);
    }

    void remove(std::size_t offset);

    /// Must be called for memory outside the heap before it is reused or unmapped. Takes at worst
    /// a small fraction of the time that zeroing the same range does.
    void forget(std::size_t offset, std::size_t bytes);

    [[nodiscard]] bool contains(std::size_t offset) const;

    /// The first red slot at or after `offset`, or kNone.
    [[nodiscard]] std::size_t next(std::size_t offset) const;

private:
    static constexpr std::size_t kLevels = 6;

    void summarize(std::size_t word);
    void clearBits(std::size_t word, std::uint64_t bits);

    Reservation storage_;
    std::array<std::uint64_t*, kLevels> levels_{};
};

}  // namespace rtjvm
