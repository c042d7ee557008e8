#include "gc/heap.h"

#include <algorithm>
#include <cstring>
#include <new>
#include <stdexcept>
#include <string>
#include <utility>

#include "gc/space/pages.h"
#include "gc/verifier.h"
#include "support/units.h"

namespace rtjvm::gc {
namespace {

constexpr std::size_t kMinHeapBytes = 16 * kKibibyte;

/// Larger buffers save nothing, and zeroing one holds its thread up for longer.
constexpr std::size_t kMaxBufferBytes = 8 * kKibibyte;

static_assert(kCollectorStateOffset + sizeof(FastPaths) <= kMetadataOffset);

HeapConfig completed(HeapConfig config) {
    const CollectorType& type = *config.collector;
    if (config.maxBytes < kMinHeapBytes || config.maxBytes > type.traits.maxHeapBytes) {
        throw std::invalid_argument("the heap cannot be " + formatSize(config.maxBytes) + ": " +
                                    type.name + " manages " + formatSize(kMinHeapBytes) + " to " +
                                    formatSize(type.traits.maxHeapBytes));
    }
    if (config.bufferBytes == 0) {
        config.bufferBytes =
            std::clamp(roundToGranule(config.minBytes / 256), kMaxSmallBytes, kMaxBufferBytes);
    }
    if (type.traits.stopsTheWorld) {
        config.barrier = ColourBarrier::None;
    }
    return config;
}

}  // namespace

Heap::Heap(std::byte* base, const HeapConfig& config, Stacks& stacks)
    : base_(base),
      config_(completed(config)),
      fast_(*new(&fastPaths(base)) FastPaths),
      references_(base, config.maxBytes),
      marker_(base, config.maxBytes, references_),
      roots_(base, stacks),
      collector_(
          type().make({base, limit() / kGranule * kGranule, config_.bufferBytes, config.verify})),
      capacity_(config.minBytes / traits().spaces) {
    fast_.barriers = {traits().shape, config_.barrier};
    fast_.redSlots = &redSlots_;
    fast_.storeCounts = config.countStores ? &storeCounts_ : nullptr;
    setContext(false, true);
    if (config.verify) {
        verifier_ = std::make_unique<Verifier>(base, roots_, references_);
    }
    WorkMeter unmetered;
    prepareMemory(unmetered);
}

Heap::~Heap() = default;

void Heap::prepareMemory(WorkMeter& meter) const {
    if (config_.touchMemory) {
        for (const Regions& regions :
             {collector_->regionsFor(capacity_), marker_.regionsFor(capacity_ * traits().spaces)}) {
            for (const std::span<std::byte> region : regions) {
                setHugePages(region, true);
                touchPages(region, meter);
            }
        }
        return;
    }
    for (const std::span<std::byte> region : collector_->regionsFor(limit())) {
        setHugePages(region.subspan(std::min(region.size(), kSmallPagesBytes)), hugePages_);
    }
}

void Heap::avoidHugePages() {
    if (std::exchange(hugePages_, false) && !config_.touchMemory) {
        WorkMeter unmetered;
        prepareMemory(unmetered);
    }
}

void Heap::setContext(bool noHeap, bool useBuffers) {
    fast_.noHeap = noHeap;
    fast_.buffers = (useBuffers ? fast_.heapBuffers : fast_.emptyBuffers).data();
    updateGate();
}

void Heap::updateGate() {
    fast_.watchStores = fast_.noHeap || config_.countStores;
    fast_.storeGate = fast_.watchStores || fast_.marking ? kClosedGate : fast_.shading.heapStart;
}

Allocation Heap::allocateLarge(ClassId id, std::size_t bytes) {
    Allocation allocation = collector_->allocateLarge(bytes);
    if (allocation.object == kNull) {
        return allocation;
    }
    if (!allocation.zeroed) {
        allocation.zeroed = bytes <= kAlwaysZeroedBytes;
        std::memset(bodyOf(base_, traits().shape, allocation.object), 0,
                    allocation.zeroed ? bytes : firstElementOffset(kGranule));
    }
    storeAt(addressOf(base_, allocation.object), id);
    return allocation;
}

void Heap::startCycle(bool clearSoft) {
    ++cyclesStarted_;
    cycle_ = {};
    cycle_.usedAtStart = usedBytes();
    peakUsed_ = std::max(peakUsed_, cycle_.usedAtStart);
    collector_->beginCycle();
    cycle_.drawnAtStart = collector_->drawn().bytes;
    references_.beginCycle(clearSoft || lastCycle_.live.bytes > limit() / 3 * 2);
    marker_.beginCycle();
    roots_.begin();
    fast_.marking = true;
    fast_.cycleTag = static_cast<std::uint8_t>(1 + (cyclesStarted_ % 255));
    updateGate();
    phase_ = Phase::kScanningRoots;
}

Work Heap::advance(Work budget) {
    constexpr Work kPhaseChangeWork = 8;
    Work left = budget;
    while (isCollecting() && left > 0 && workOnPhase(left)) {
        leavePhase();
        left -= kPhaseChangeWork;
    }
    cycle_.work += budget - left;
    if (!isCollecting()) {
        lastCycle_ = cycle_;
    }
    return budget - left;
}

bool Heap::workOnPhase(Work& budget) {
    switch (phase_) {
        case Phase::kIdle: return false;
        case Phase::kScanningRoots: return references_.shadeWaiting(budget) && roots_.scan(budget);
        case Phase::kMarking:
        case Phase::kMarkingRevived: return collector_->trace(marker_, budget);
        case Phase::kClearingWeak: return references_.clearWeak(budget);
        case Phase::kRevivingFinalizable: return references_.reviveFinalizable(budget);
        case Phase::kClearingRest:
            return references_.clearWeak(budget) && references_.clearPhantom(budget);
        case Phase::kSweeping: return collector_->sweep(budget);
        case Phase::kReleasing: return collector_->release(budget);
    }
    return false;
}

void Heap::leavePhase() {
    if (phase_ == Phase::kMarking) {
        references_.endStrongMarking();
    } else if (phase_ == Phase::kClearingRest) {
        endMarking();
    }
    if (phase_ == Phase::kReleasing || (phase_ == Phase::kSweeping && !resize())) {
        phase_ = Phase::kIdle;
    } else {
        phase_ = static_cast<Phase>(static_cast<int>(phase_) + 1);
    }
}

void Heap::endMarking() {
    if (verifier_ != nullptr) {
        verifier_->checkMarking();
    }
    references_.endMarking();
    fast_.marking = false;
    updateGate();
    cycle_.live = marker_.marked();
    collector_->beginSweep();
}

bool Heap::resize() {
    // Room in proportion to what a cycle costs keeps the cost for each allocated byte constant.
    const auto cost =
        std::max<std::size_t>(cycle_.live.bytes, 4 * static_cast<std::size_t>(cycle_.work));
    const std::size_t floating = collector_->drawn().bytes - cycle_.drawnAtStart;
    const std::size_t kept =
        std::max<std::size_t>(cycle_.live.bytes, usedBytes() - std::min(usedBytes(), floating));
    const std::size_t wanted = kept + cost + std::min<std::size_t>(cost, 8 * kMebibyte) + kMebibyte;
    capacity_ = std::clamp(wanted, config_.minBytes / traits().spaces, limit());
    if (config_.touchMemory || peakUsed_ < (2 * capacity_) + (4 * kMebibyte)) {
        return false;
    }
    peakUsed_ = 0;
    collector_->beginRelease(capacity_);
    return true;
}

bool Heap::makeObjectsImmortal() {
    const std::size_t used = usedBytes();
    const Ref start = collector_->abandonObjects();
    if (start == kNull) {
        return false;
    }
    immortalizedBytes_ += used;
    fast_.shading.heapStart = start;
    lastCycle_ = {};
    updateGate();
    return true;
}

std::size_t Heap::usedBytes() const {
    const std::size_t taken = collector_->usedBytes();
    return taken - std::min<std::size_t>(taken, collector_->buffered().bytes);
}

std::size_t Heap::freeBytes() const { return capacity_ - std::min(capacity_, usedBytes()); }

Tally Heap::allocated() const {
    Tally tally = collector_->drawn();
    tally -= collector_->buffered();
    return tally;
}

}  // namespace rtjvm::gc
