#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "gc/collector.h"
#include "gc/fast_paths.h"
#include "gc/references.h"
#include "support/reservation.h"

namespace rtjvm::gc {

/// What the marker does with objects under a collector that leaves them in place. A collector that
/// moves them passes a type with the same members.
struct InPlace {
    static constexpr ObjectShape kShape = ObjectShape::Direct;

    /// Called once in a cycle for each live object. Gives its body.
    static const std::byte* preserve(Ref /*object*/, const Layout& /*layout*/, std::byte* body,
                                     std::size_t /*bytes*/, Work& /*budget*/) {
        return body;
    }

    /// Does some of what `preserve` left undone, if anything, and says whether it did.
    static bool resume(Work& /*budget*/) { return false; }
};

/// Turns grey objects black, a bounded piece at a time.
///
/// The grey stack holds a Ref for an object that has not been looked at. Three entries, an index, a
/// Ref and a null, stand for an object whose references from that index on are still to be scanned.
/// That is how long arrays are sliced, and how Steele's barrier asks for a second look.
class Marker {
public:
    /// References scanned without a look at the budget.
    static constexpr std::uint32_t kSliceRefs = 128;

    Marker(std::byte* base, std::size_t capacityBytes, References& references);

    void beginCycle() { marked_ = {}; }

    template <class Mover>
    bool drain(Mover& mover, Work& budget);

    /// The objects that this cycle has reached. Those allocated during it are left out.
    [[nodiscard]] const Tally& marked() const { return marked_; }

    /// Makes the bitmap and the stack resident for a heap of that size.
    void touchMemory(std::size_t heapBytes) const;

    static void pushRemainder(Shading& shading, Ref object, std::uint32_t index) {
        *shading.greyTop++ = Ref{index};
        *shading.greyTop++ = object;
        *shading.greyTop++ = kNull;
    }

private:
    static constexpr Work kObjectWork = 2;

    [[gnu::always_inline]] void shadeSlot(Shading& shading, const std::byte* slot) const {
        const Ref child = loadAt<Ref>(slot);
        if (shading.isWhite(child)) {
            __builtin_prefetch(addressOf(base_, child));
            shading.shade(child);
        }
    }

    /// Scans one slice of an object's references, and gives the work done.
    [[gnu::always_inline]] Work scan(Shading& shading, Ref object, const Layout& layout,
                                     const std::byte* body, std::uint32_t first) const {
        const bool isArray = layout.kind == LayoutKind::ReferenceArray;
        const auto count = isArray ? static_cast<std::uint32_t>(lengthIn(body))
                                   : static_cast<std::uint32_t>(layout.referenceOffsets.size());
        std::uint32_t end = count;
        if (count - first > kSliceRefs) [[unlikely]] {
            end = first + kSliceRefs;
            pushRemainder(shading, object, end);
        }
        // Backwards, so that the first is scanned next: programs tend to allocate in that order.
        if (isArray) {
            for (std::uint32_t index = end; index-- > first;) {
                shadeSlot(shading, body + elementOffset(sizeof(Ref), index));
            }
        } else {
            const std::uint32_t* offsets = layout.referenceOffsets.data();
            for (std::uint32_t index = end; index-- > first;) {
                shadeSlot(shading, body + offsets[index]);
            }
        }
        return (end - first) / 2;
    }

    std::byte* base_;
    References& references_;
    Reservation marks_;
    Reservation grey_;
    Tally marked_;
};

template <class Mover>
bool Marker::drain(Mover& mover, Work& budget) {
    // Local copies stay in registers.
    Shading shading = fastPaths(base_).shading;
    Tally marked = marked_;
    Work left = budget;
    const Ref* bottom = reinterpret_cast<Ref*>(grey_.begin());
    bool finished = false;
    while (left > 0) {
        if (mover.resume(left)) [[unlikely]] {
            continue;
        }
        if (shading.greyTop == bottom) [[unlikely]] {
            finished = true;
            break;
        }
        Ref object = *--shading.greyTop;
        if (object == kNull) [[unlikely]] {
            object = *--shading.greyTop;
            const std::uint32_t index = raw(*--shading.greyTop);
            left -= kObjectWork + scan(shading, object, layoutOf(base_, object),
                                       bodyOf(base_, Mover::kShape, object), index);
            continue;
        }
        const Layout& layout = layoutOf(base_, object);
        std::byte* oldBody = bodyOf(base_, Mover::kShape, object);
        const std::size_t bytes = bodyBytes(layout, oldBody);
        const std::byte* body = mover.preserve(object, layout, oldBody, bytes, left);
        marked += {footprint(Mover::kShape, bytes), 1};
        const bool skipReferent = layout.hasReferent() && references_.discover(object);
        left -= kObjectWork + scan(shading, object, layout, body, skipReferent ? 1 : 0);
    }
    fastPaths(base_).shading.greyTop = shading.greyTop;
    marked_ = marked;
    budget = left;
    return finished;
}

}  // namespace rtjvm::gc
