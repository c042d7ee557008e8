#pragma once

// Allocation and the barriers, as the interpreter inlines them. Nothing here polls or throws.

#include <array>
#include <cstddef>
#include <cstdint>

#include "gc/barrier_policy.h"
#include "gc/shading.h"
#include "memarea/address_space.h"
#include "memarea/object.h"
#include "memarea/red_slots.h"

namespace rtjvm {
class Areas;
}

namespace rtjvm::gc {

/// The largest body that comes from an allocation buffer.
inline constexpr std::size_t kMaxSmallBytes = 256;

/// Zeroed memory, handed out by moving the cursor.
struct Buffer {
    std::uint32_t cursor = 0;
    std::uint32_t limit = 0;
};

/// Indexed by the size of a cell in granules. With handles, the cells of one granule are the
/// handles, and the otherwise unused first buffer holds bodies of all sizes.
using Buffers = std::array<Buffer, (kMaxSmallBytes / kGranule) + 1>;
inline constexpr std::size_t kBodyBuffer = 0;
inline constexpr std::size_t kHandleBuffer = 1;

/// A link in the ring of references that C++ code holds.
struct RootLink {
    RootLink* previous = this;
    RootLink* next = this;
    Ref ref = kNull;

    void insertAfter(RootLink& other) {
        previous = &other;
        next = other.next;
        next->previous = this;
        other.next = this;
    }

    void unlink() const {
        previous->next = next;
        next->previous = previous;
    }
};

struct StoreCounts;

inline constexpr Ref kClosedGate{~std::uint32_t{0}};

/// The state behind the fast paths. It lies at a constant offset from the base, so reaching it
/// takes no register.
struct FastPaths {
    /// A store into a holder at or above the gate needs no barrier, unless its value is scoped.
    /// Normally the start of the heap; closed while marking and while stores are watched.
    Ref storeGate = kHeapZoneStart;
    /// The one array that is being copied, and the body that it is being copied to.
    Ref halfCopied = kNull;
    Ref halfCopiedTo = kNull;
    bool marking = false;
    /// The running thread is a no-heap thread, or stores are being counted.
    bool watchStores = false;
    bool noHeap = false;
    /// Never 0, and differs from one cycle to the next. See greyHolderAgain.
    std::uint8_t cycleTag = 1;
    Barriers barriers;
    /// `heapBuffers`, or `emptyBuffers` while every allocation must take the slow path.
    Buffer* buffers = nullptr;
    Shading shading;
    RedSlots* redSlots = nullptr;
    Areas* areas = nullptr;
    /// Null except under --count-events.
    StoreCounts* storeCounts = nullptr;
    RootLink roots;
    Buffers heapBuffers;
    Buffers emptyBuffers;
};

[[gnu::always_inline]] inline FastPaths& fastPaths(std::byte* base) {
    return *reinterpret_cast<FastPaths*>(base + kCollectorStateOffset);
}

[[gnu::always_inline]] inline bool isInHeap(std::byte* base, Ref ref) {
    return ref >= fastPaths(base).shading.heapStart;
}

/// Keeps an object through the present cycle. For a reference that reaches a thread by a route that
/// has no barrier.
[[gnu::always_inline]] inline void shade(std::byte* base, Ref ref) {
    if (fastPaths(base).marking) [[unlikely]] {
        fastPaths(base).shading.shade(ref);
    }
}

template <class Policy>
[[gnu::always_inline]] inline std::byte* body(std::byte* base, Ref ref) {
    return bodyOf(base, Policy::kShape, ref);
}

/// Takes a zeroed object with a body of `granules` from `buffers`, or gives null.
[[gnu::always_inline]] inline Ref allocateFrom(std::byte* base, ObjectShape shape, Buffer* buffers,
                                               ClassId id, std::uint32_t granules) {
    const bool handles = shape == ObjectShape::Handles;
    Buffer& cells = buffers[handles ? kHandleBuffer : granules];
    const std::uint32_t cell = cells.cursor;
    if (cell == cells.limit) [[unlikely]] {
        return kNull;
    }
    if (handles) {
        Buffer& bodies = buffers[kBodyBuffer];
        const std::uint32_t start = bodies.cursor;
        if (start + granules > bodies.limit) [[unlikely]] {
            return kNull;
        }
        bodies.cursor = start + granules;
        storeAt(addressOf(base, Ref{cell}) + kBodyOffset, start);
    }
    cells.cursor = cell + (handles ? 1 : granules);
    storeAt(addressOf(base, Ref{cell}), id);
    if (cell == 0) {
        __builtin_unreachable();
    }
    return Ref{cell};
}

/// A zeroed object in the running thread's current area, or null: then take the slow path.
/// `granules` is the size of its body, at most kMaxSmallBytes. Not for finalisable classes.
template <class Policy>
[[gnu::always_inline]] inline Ref tryAllocateSmall(std::byte* base, ClassId id,
                                                   std::uint32_t granules) {
    return allocateFrom(base, Policy::kShape, fastPaths(base).buffers, id, granules);
}

/// The same for any multiple of kGranule. The caller stores an array's length.
template <class Policy>
[[gnu::always_inline]] inline Ref tryAllocate(std::byte* base, ClassId id, std::size_t bytes) {
    if (bytes > kMaxSmallBytes) [[unlikely]] {
        return kNull;
    }
    return tryAllocateSmall<Policy>(base, id, static_cast<std::uint32_t>(bytes / kGranule));
}

/// Writes to an array that may be half copied, and then to both of its bodies.
template <class T>
[[gnu::always_inline]] inline void storeInBodies(std::byte* base, ObjectShape shape, Ref array,
                                                 std::size_t offset, T value) {
    storeAt(bodyOf(base, shape, array) + offset, value);
    if (shape == ObjectShape::Handles && array == fastPaths(base).halfCopied) [[unlikely]] {
        storeAt(addressOf(base, fastPaths(base).halfCopiedTo) + offset, value);
    }
}

/// Every store of a primitive into an array. Fields need no such care.
template <class Policy, class T>
[[gnu::always_inline]] inline void storeElement(std::byte* base, Ref array, std::size_t offset,
                                                T value) {
    storeInBodies(base, Policy::kShape, array, offset, value);
}

/// False if a plain write to the holder's body will do. True for a null holder.
[[gnu::always_inline]] inline bool needsBarrier(std::byte* base, Ref holder, Ref value) {
    return holder < fastPaths(base).storeGate || isScoped(value);
}

/// Counts the store, and says whether the running thread may make it.
bool admitWatchedStore(std::byte* base, Ref holder, std::size_t offset, Ref value);

/// The region check, for a scoped value.
bool mayHoldScoped(std::byte* base, Ref holder, Ref value);

/// Steele's barrier, for a white value.
void greyHolderAgain(std::byte* base, Ref holder, Ref value);

/// The one store of a reference: the region check, then the red and colour barriers. False if the
/// store is forbidden, and then nothing has changed.
[[gnu::always_inline]] inline bool storeWithBarriers(std::byte* base, Barriers barriers, Ref holder,
                                                     std::size_t offset, Ref value) {
    FastPaths& fast = fastPaths(base);
    if (fast.watchStores && !admitWatchedStore(base, holder, offset, value)) [[unlikely]] {
        return false;
    }
    if (isScoped(value) && !mayHoldScoped(base, holder, value)) [[unlikely]] {
        return false;
    }
    const std::byte* slot = bodyOf(base, barriers.shape, holder) + offset;
    if (!isInHeap(base, holder) && isInHeap(base, value)) {
        fast.redSlots->add(static_cast<std::size_t>(slot - base));
    }
    if (barriers.colour != ColourBarrier::None && fast.marking) {
        fast.shading.shade(loadAt<Ref>(slot));
        if (barriers.colour == ColourBarrier::Dijkstra) {
            fast.shading.shade(value);
        } else if (fast.shading.isWhite(value)) {
            greyHolderAgain(base, holder, value);
        }
    }
    storeInBodies(base, barriers.shape, holder, offset, value);
    return true;
}

/// storeWithBarriers, compiled for one collector. The holder is not null.
template <class Policy>
[[gnu::always_inline]] inline bool tryStoreReference(std::byte* base, Ref holder,
                                                     std::size_t offset, Ref value) {
    return storeWithBarriers(base, {Policy::kShape, Policy::kColour}, holder, offset, value);
}

}  // namespace rtjvm::gc
