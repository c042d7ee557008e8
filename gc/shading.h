#pragma once

#include <cstdint>

#include "memarea/address_space.h"

namespace rtjvm::gc {

/// The colours of all objects, as much of the marker as a barrier needs. An object is white if its
/// bit is clear, grey if it is also on the stack, and otherwise black. Objects outside the heap are
/// never white.
struct Shading {
    /// One bit for each granule of the address space.
    std::uint64_t* marks = nullptr;
    /// The stack has room for every object that the heap can hold, so it cannot overflow.
    Ref* greyTop = nullptr;
    Ref heapStart = kHeapZoneStart;

    [[nodiscard]] bool isMarked(Ref ref) const {
        return ((marks[raw(ref) / 64] >> (raw(ref) % 64)) & 1) != 0;
    }

    [[nodiscard]] bool isWhite(Ref ref) const { return ref >= heapStart && !isMarked(ref); }

    void setMark(Ref ref) const { marks[raw(ref) / 64] |= std::uint64_t{1} << (raw(ref) % 64); }

    /// Makes a white object grey. Takes any Ref, null too.
    [[gnu::always_inline]] void shade(Ref ref) {
        if (isWhite(ref)) {
            setMark(ref);
            *greyTop++ = ref;
        }
    }
};

}  // namespace rtjvm::gc
