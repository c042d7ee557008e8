#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>

#include "gc/collector.h"
#include "gc/fast_paths.h"
#include "gc/references.h"
#include "support/reservation.h"

namespace rtjvm::gc {

/// What a collector does with the objects that the marker reaches.
template <class T>
concept Mover = requires(T mover, Ref object, const Layout& layout, const std::byte* body,
                         std::size_t bytes, Work& budget) {
    { T::kShape } -> std::convertible_to<ObjectShape>;
    // Called once in a cycle for each live object.
    mover.preserve(object, layout, body, bytes, budget);
    // Whether `preserve` has left something undone. `resume` does some of it, and says how much.
    { mover.isBusy() } -> std::same_as<bool>;
    { mover.resume() } -> std::same_as<Work>;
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

    template <Mover T>
    bool drain(T& mover, Work& budget);

    /// The objects that this cycle has reached. Those allocated during it are left out.
    [[nodiscard]] const Tally& marked() const { return marked_; }

    /// What the bitmap and the stack use for a heap of that size.
    [[nodiscard]] Regions regionsFor(std::size_t heapBytes) const;

    static void pushRemainder(Shading& shading, Ref object, std::uint32_t index) {
        *shading.greyTop++ = Ref{index};
        *shading.greyTop++ = object;
        *shading.greyTop++ = kNull;
    }

private:
    static constexpr Work kObjectWork = 2;

    /// Marking waits for memory, so objects are taken in batches whose cache misses overlap.
    static constexpr std::size_t kBatchObjects = 16;

    /// What `drain` works on: copies, so that they stay in registers.
    struct Progress {
        std::byte* base;
        Shading shading;
        Tally marked;
        Work budget;
    };

    template <Mover T>
    void blackenBatch(T& mover, Progress& progress);

    [[gnu::always_inline]] static void shadeSlot(Progress& progress, const std::byte* slot) {
        const Ref child = loadAt<Ref>(slot);
        if (progress.shading.isWhite(child)) {
            __builtin_prefetch(addressOf(progress.base, child));
            progress.shading.shade(child);
        }
    }

    /// Scans one slice of an object's references.
    [[gnu::always_inline]] static void scan(Progress& progress, Ref object, const Layout& layout,
                                            const std::byte* body, std::uint32_t first) {
        const bool isArray = layout.kind == LayoutKind::ReferenceArray;
        const auto count = isArray ? static_cast<std::uint32_t>(lengthIn(body))
                                   : static_cast<std::uint32_t>(layout.referenceOffsets.size());
        std::uint32_t end = count;
        if (count - first > kSliceRefs) [[unlikely]] {
            end = first + kSliceRefs;
            pushRemainder(progress.shading, object, end);
        }
        // Backwards, so that the first is scanned next: programs tend to allocate in that order.
        if (isArray) {
            for (std::uint32_t index = end; index-- > first;) {
                shadeSlot(progress, body + elementOffset(sizeof(Ref), index));
            }
        } else {
            const std::uint32_t* offsets = layout.referenceOffsets.data();
            for (std::uint32_t index = end; index-- > first;) {
                shadeSlot(progress, body + offsets[index]);
            }
        }
        progress.budget -= kObjectWork + ((end - first) / 2);
    }

    std::byte* base_;
    References& references_;
    Reservation marks_;
    Reservation grey_;
    /// A null lies below it, which ends a batch.
    Ref* bottom_;
    Tally marked_;
};

template <Mover T>
[[gnu::always_inline]] inline void Marker::blackenBatch(T& mover, Progress& progress) {
    Shading& shading = progress.shading;
    std::array<Ref, kBatchObjects> batch;  // NOLINT(*-member-init): filled as far as it is read
    std::size_t count = 0;
    do {
        batch[count] = *--shading.greyTop;
        if constexpr (T::kShape == ObjectShape::Handles) {
            __builtin_prefetch(bodyOf(progress.base, T::kShape, batch[count]));
        }
    } while (++count < kBatchObjects && shading.greyTop[-1] != kNull);

    // The oldest first: they have had longest to reach the cache.
    do {
        const Ref object = batch[--count];
        const Layout& layout = layoutOf(progress.base, object);
        std::byte* body = bodyOf(progress.base, T::kShape, object);
        const std::size_t bytes = bodyBytes(layout, body);
        mover.preserve(object, layout, body, bytes, progress.budget);
        progress.marked += {footprint(T::kShape, bytes), 1};
        const bool skipReferent = layout.hasReferent() && references_.discover(object);
        scan(progress, object, layout, body, skipReferent ? 1 : 0);
    } while (count != 0 && progress.budget > 0 && !mover.isBusy());
    while (count != 0) {
        *shading.greyTop++ = batch[--count];
    }
}

template <Mover T>
bool Marker::drain(T& mover, Work& budget) {
    Progress progress{base_, fastPaths(base_).shading, marked_, budget};
    Ref*& top = progress.shading.greyTop;
    while (progress.budget > 0 && (mover.isBusy() || top != bottom_)) {
        if (mover.isBusy()) [[unlikely]] {
            progress.budget -= mover.resume();
        } else if (top[-1] == kNull) [[unlikely]] {
            top -= 3;
            const Ref object = top[1];
            scan(progress, object, layoutOf(base_, object), bodyOf(base_, T::kShape, object),
                 raw(top[0]));
        } else {
            blackenBatch(mover, progress);
        }
    }
    fastPaths(base_).shading.greyTop = top;
    marked_ = progress.marked;
    budget = progress.budget;
    return top == bottom_ && !mover.isBusy();
}

}  // namespace rtjvm::gc
