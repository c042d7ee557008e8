#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace rtjvm::interpreter {

/// The slots of a frame that hold references.
class ReferenceSet {
public:
    void set(std::uint32_t slot, bool isReference) {
        const std::uint32_t word = slot / kWordBits;
        const std::uint32_t bit = 1U << (slot % kWordBits);
        if (isReference) {
            if (word >= words_.size()) {
                words_.resize(word + 1);
            }
            words_[word] |= bit;
        } else if (word < words_.size()) {
            words_[word] &= ~bit;
        }
    }

    void clearFrom(std::uint32_t slot) {
        const std::uint32_t word = slot / kWordBits;
        if (word < words_.size()) {
            words_.resize(word + 1);
            words_[word] &= (1U << (slot % kWordBits)) - 1;
        }
    }

    [[nodiscard]] std::span<const std::uint32_t> words() const { return words_; }

private:
    static constexpr std::uint32_t kWordBits = 32;

    std::vector<std::uint32_t> words_;
};

}  // namespace rtjvm::interpreter
