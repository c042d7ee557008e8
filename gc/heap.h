#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>

#include "gc/collectors/collectors.h"
#include "gc/fast_paths.h"
#include "gc/marker.h"
#include "gc/references.h"
#include "gc/roots.h"
#include "gc/store_counts.h"

namespace rtjvm::gc {

class Verifier;

struct HeapConfig {
    const CollectorType* collector = kCollectors.data();
    /// Ignored by a collector that stops the world.
    ColourBarrier barrier = ColourBarrier::Dijkstra;
    /// Of all spaces together. If these differ, the heap follows its live data between them.
    std::size_t minBytes = 0;
    std::size_t maxBytes = 0;
    /// The most that one refill of an allocation buffer takes; 0 to suit the heap's size.
    std::size_t bufferBytes = 0;
    bool verify = false;
    bool touchMemory = false;
    bool countStores = false;
};

/// The phases of a cycle, in order.
enum class Phase : std::uint8_t {
    kIdle,
    kScanningRoots,
    kMarking,
    kClearingWeak,
    kRevivingFinalizable,
    kMarkingRevived,
    kClearingRest,
    kSweeping,
    kReleasing,
};

/// What a cycle found and cost.
struct CycleRecord {
    std::size_t usedAtStart = 0;
    /// What it reached from the roots.
    Tally live;
    Work work = 0;
    std::uint64_t drawnAtStart = 0;
};

/// The collected heap: a collector, and the cycle that all collectors share.
///
/// The invariant, from `startCycle` until sweeping starts: a white object that a thread can still
/// use is reachable from a grey object, or from a root that has not been scanned yet, by a path of
/// white objects. The barriers keep it by shading every reference that is overwritten, and seeing
/// to every one that is stored. Nothing is ever rescanned from the roots, so no phase needs an
/// atomic ending.
///
/// This class does work when asked and says what it cost. When to ask is decided elsewhere.
class Heap {
public:
    /// Bodies up to this size are always zeroed by `allocate`.
    static constexpr std::size_t kAlwaysZeroedBytes = 4096;

    /// `advance` never overshoots its budget by more, unless it copies an instance of over 64 KB.
    static constexpr Work kMaxOvershoot = 4608;

    /// Throws std::invalid_argument if the collector cannot manage a heap of that size.
    Heap(std::byte* base, const HeapConfig& config, Stacks& stacks);
    ~Heap();

    void attach(Areas& areas) { fast_.areas = &areas; }

    /// Tells the fast paths of the running thread.
    void setContext(bool noHeap, bool useBuffers);

    /// Never collects. An array's length is for the caller to store, before the next `advance`.
    Allocation allocate(ClassId id, std::size_t bytes) {
        if (bytes > kMaxSmallBytes) {
            return allocateLarge(id, bytes);
        }
        const auto take = [&] {
            return allocateFrom(base_, fast_.barriers.shape, fast_.heapBuffers.data(), id,
                                static_cast<std::uint32_t>(bytes / kGranule));
        };
        const Ref object = take();
        return {object != kNull || !collector_->refill(bytes) ? object : take(), true};
    }

    /// Takes constant time. Soft references are cleared if asked, or if the heap is nearly full.
    void startCycle(bool clearSoft = false);

    /// Does about `budget` units of the cycle's work, and says how many.
    Work advance(Work budget);

    /// Between cycles: makes every object in the heap immortal where it stands, in constant time.
    /// False if there is no address space left for another heap.
    bool makeObjectsImmortal();

    /// Asks for huge pages, and makes the heap resident if it is configured so. Call it again after
    /// `makeObjectsImmortal`.
    void prepareMemory(WorkMeter& meter) const;

    /// From now on a page fault must be short: fresh memory comes in small pages.
    void avoidHugePages();

    [[nodiscard]] Phase phase() const { return phase_; }
    [[nodiscard]] bool isCollecting() const { return phase_ != Phase::kIdle; }
    [[nodiscard]] const CollectorType& type() const { return *config_.collector; }
    [[nodiscard]] const CollectorTraits& traits() const { return type().traits; }
    [[nodiscard]] const Collector& collector() const { return *collector_; }
    [[nodiscard]] References& references() { return references_; }
    [[nodiscard]] RedSlots& redSlots() { return redSlots_; }
    [[nodiscard]] const StoreCounts& storeCounts() const { return storeCounts_; }

    // Sizes of one space.

    /// What the heap means to stay within. It may be passed, up to `limit`, while a cycle runs.
    [[nodiscard]] std::size_t capacity() const { return capacity_; }
    [[nodiscard]] std::size_t limit() const { return config_.maxBytes / traits().spaces; }
    /// The capacity, or what is in use if that has passed it.
    [[nodiscard]] std::size_t size() const { return std::clamp(usedBytes(), capacity_, limit()); }
    [[nodiscard]] std::size_t bufferBytes() const { return config_.bufferBytes; }
    [[nodiscard]] std::size_t usedBytes() const;
    [[nodiscard]] std::size_t freeBytes() const;

    [[nodiscard]] Tally allocated() const;
    [[nodiscard]] std::uint64_t cyclesStarted() const { return cyclesStarted_; }
    [[nodiscard]] std::uint64_t cyclesCompleted() const {
        return cyclesStarted_ - (isCollecting() ? 1 : 0);
    }
    [[nodiscard]] std::uint64_t objectsMarked() const { return marker_.marked().objects; }
    /// The cycle under way, if any, and the last one that ended.
    [[nodiscard]] const CycleRecord& cycle() const { return cycle_; }
    [[nodiscard]] const CycleRecord& lastCycle() const { return lastCycle_; }
    /// What `makeObjectsImmortal` has taken out of the heap.
    [[nodiscard]] std::size_t immortalizedBytes() const { return immortalizedBytes_; }

private:
    Allocation allocateLarge(ClassId id, std::size_t bytes);
    bool workOnPhase(Work& budget);
    void leavePhase();
    void endMarking();
    /// Says whether the heap has shrunk enough to give memory back.
    bool resize();
    void updateGate();

    std::byte* base_;
    HeapConfig config_;
    FastPaths& fast_;
    RedSlots redSlots_;
    StoreCounts storeCounts_;
    References references_;
    Marker marker_;
    RootScanner roots_;
    std::unique_ptr<Collector> collector_;
    std::unique_ptr<Verifier> verifier_;
    Phase phase_ = Phase::kIdle;
    bool hugePages_ = true;
    std::size_t capacity_;
    /// The most that has been in use since memory was last given back.
    std::size_t peakUsed_ = 0;
    std::size_t immortalizedBytes_ = 0;
    std::uint64_t cyclesStarted_ = 0;
    CycleRecord cycle_;
    CycleRecord lastCycle_;
};

}  // namespace rtjvm::gc
