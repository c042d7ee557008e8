#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "memarea/layout.h"
#include "memarea/object.h"
#include "support/work.h"

namespace rtjvm::gc {

class Marker;

using Regions = std::vector<std::span<std::byte>>;

struct Tally {
    std::uint64_t bytes = 0;
    std::uint64_t objects = 0;

    void operator+=(const Tally& other) {
        bytes += other.bytes;
        objects += other.objects;
    }

    void operator-=(const Tally& other) {
        bytes -= other.bytes;
        objects -= other.objects;
    }
};

struct Allocation {
    /// Null if there is no room.
    Ref object = kNull;
    /// Otherwise only the header is valid, and the caller zeroes the rest.
    bool zeroed = false;
};

/// What the rest of the VM must know of a collector.
struct CollectorTraits {
    ObjectShape shape = ObjectShape::Direct;
    /// No thread that uses the heap runs during a cycle, so there is no colour barrier.
    bool stopsTheWorld = false;
    /// The heap is this many spaces, of which objects fill one. With more than one, a cycle starts
    /// on an empty space: room comes from starting it, where otherwise it comes from finishing it.
    std::size_t spaces = 1;
    std::size_t maxHeapBytes = 16 * kGigabyte;
};

/// What a collector is made from.
struct SpaceConfig {
    std::byte* base;
    /// The most that one space may hold.
    std::size_t capacityBytes;
    /// The most that one refill of an allocation buffer takes.
    std::size_t bufferBytes;
    /// Spoil freed memory.
    bool poison;
};

/// The part of collection that differs between collectors: where objects lie, what happens to one
/// when it is marked, and how dead ones are reclaimed. Heap drives the cycle, and owns roots,
/// references and finalisation.
///
/// A function that takes a budget does about that much work, subtracts what it did, and says
/// whether it has finished.
class Collector {
public:
    virtual ~Collector() = default;

    /// Refills the allocation buffers so that a body of at most kMaxSmallBytes fits in them.
    virtual bool refill(std::size_t bytes) = 0;
    /// Room for a larger body, with its handle if any. The caller writes class and state.
    virtual Allocation allocateLarge(std::size_t bytes) = 0;

    /// From now on, new objects survive the cycle.
    virtual void beginCycle() = 0;
    /// Blackens grey objects until there are none.
    virtual bool trace(Marker& marker, Work& budget) = 0;
    virtual void beginSweep() = 0;
    virtual bool sweep(Work& budget) = 0;

    /// Gives back to the system the free pages that a space of `keepBytes` does not need.
    virtual void beginRelease(std::size_t keepBytes) = 0;
    virtual bool release(Work& budget) = 0;

    /// Between cycles: leaves every object where it is for good, and starts an empty heap. Gives
    /// the start of that heap, or null if there is no address space for it.
    virtual Ref abandonObjects() = 0;

    /// The memory that a space with `bytes` of objects comes to use, its tables included.
    [[nodiscard]] virtual Regions regionsFor(std::size_t bytes) const = 0;

    /// Of the space that is being filled; what lies unused in the allocation buffers counts.
    [[nodiscard]] virtual std::size_t usedBytes() const = 0;
    /// How much more can be allocated in objects of that size before the cycle must have ended.
    [[nodiscard]] virtual std::size_t roomFor(std::size_t bytes) const = 0;

    /// All that has been handed out, and the part of it that is still in the allocation buffers.
    [[nodiscard]] virtual Tally drawn() const = 0;
    [[nodiscard]] virtual Tally buffered() const = 0;

    /// An estimate, for pacing that counts in objects.
    [[nodiscard]] virtual std::uint64_t objectsSwept() const = 0;
};

}  // namespace rtjvm::gc
