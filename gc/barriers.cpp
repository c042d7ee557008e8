// The rare parts of the store barrier in fast_paths.h.

#include "gc/fast_paths.h"
#include "gc/marker.h"
#include "gc/store_counts.h"
#include "memarea/areas.h"

namespace rtjvm::gc {
namespace {

/// A holder with more references than this is not worth scanning twice.
constexpr std::size_t kMaxRegreyedRefs = 32;

StoreCounts::Place placeOf(std::byte* base, Ref object) {
    if (object == kNull) {
        return StoreCounts::kNowhere;
    }
    if (isInHeap(base, object)) {
        return StoreCounts::kHeap;
    }
    return isScoped(object) ? StoreCounts::kScoped : StoreCounts::kImmortal;
}

StoreCounts::Route routeInto(const Layout& holder) {
    if (holder.isArray()) {
        return StoreCounts::kElement;
    }
    return holder.holdsStatics ? StoreCounts::kStatic : StoreCounts::kField;
}

void countStore(std::byte* base, Ref holder, Ref value) {
    const FastPaths& fast = fastPaths(base);
    StoreCounts& counts = *fast.storeCounts;
    const StoreCounts::Place from = placeOf(base, holder);
    const StoreCounts::Place to = placeOf(base, value);
    ++counts.byRoute[counts.inNative ? StoreCounts::kNative : routeInto(layoutOf(base, holder))];
    ++counts.byPlace[from][to];
    if (value != kNull &&
        (from != to || fast.areas->scopeOf(holder) != fast.areas->scopeOf(value))) {
        ++counts.interArea;
    }
    if (fast.marking && fast.shading.isWhite(value)) {
        ++counts.shaded;
    }
}

std::size_t referenceCount(const Layout& layout, const std::byte* body) {
    return layout.isArray() ? static_cast<std::size_t>(lengthIn(body))
                            : layout.referenceOffsets.size();
}

}  // namespace

bool admitWatchedStore(std::byte* base, Ref holder, std::size_t offset, Ref value) {
    const FastPaths& fast = fastPaths(base);
    if (fast.noHeap) {
        const Ref old = loadAt<Ref>(bodyOf(base, fast.barriers.shape, holder) + offset);
        for (const Ref object : {holder, value, old}) {
            if (isInHeap(base, object) && !fast.areas->isKept(object)) {
                return false;
            }
        }
    }
    if (fast.storeCounts != nullptr && fast.areas->mayStore(holder, value)) {
        countStore(base, holder, value);
    }
    return true;
}

bool mayHoldScoped(std::byte* base, Ref holder, Ref value) {
    return fastPaths(base).areas->mayStore(holder, value);
}

void greyHolderAgain(std::byte* base, Ref holder, Ref value) {
    FastPaths& fast = fastPaths(base);
    if (fast.shading.isWhite(holder)) {
        return;
    }
    const Layout& layout = layoutOf(base, holder);
    std::byte* body = bodyOf(base, fast.barriers.shape, holder);
    // Shading the value is always safe. Doing so for every store but the first that meets a holder
    // in a cycle means that a busy object cannot keep the marker from finishing.
    if (!isInHeap(base, holder) || layout.hasReferent() ||
        referenceCount(layout, body) > kMaxRegreyedRefs ||
        (stateWord(body) & kCollectorStateMask) == fast.cycleTag) {
        fast.shading.shade(value);
        return;
    }
    stateWord(body) = (stateWord(body) & ~kCollectorStateMask) | fast.cycleTag;
    Marker::pushRemainder(fast.shading, holder, 0);
}

}  // namespace rtjvm::gc
