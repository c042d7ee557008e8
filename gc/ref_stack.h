#pragma once

#include <cstddef>
#include <span>

#include "memarea/ref.h"
#include "support/reservation.h"

namespace rtjvm::gc {

/// A stack in reserved address space: a push never reallocates, so it takes constant time.
class RefStack {
public:
    explicit RefStack(std::size_t capacity)
        : storage_((capacity + 1) * sizeof(Ref)), refs_(reinterpret_cast<Ref*>(storage_.begin())) {}

    void push(Ref ref) { refs_[size_++] = ref; }
    Ref pop() { return refs_[--size_]; }

    /// Moves the last element into the gap.
    void removeAt(std::size_t index) { refs_[index] = pop(); }

    [[nodiscard]] bool empty() const { return size_ == 0; }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::span<const Ref> elements() const { return {refs_, size_}; }

private:
    Reservation storage_;
    Ref* refs_;
    std::size_t size_ = 0;
};

}  // namespace rtjvm::gc
