#include "vm/heap/driver.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "gc/mutator.h"
#include "vm/heap/schedule.h"
#include "vm/memory.h"
#include "vm/options.h"
#include "vm/trace.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

constexpr TraceLabel kCycleStartLabel{"cycle starts", "gc", "used bytes"};
constexpr TraceLabel kCycleEndLabel{"cycle ends", "gc", "live bytes"};
constexpr TraceLabel kForcedLabel{"forced completion", "gc"};
constexpr TraceLabel kFreeMemoryLabel{"free memory", "memory", "bytes"};

/// The work between two looks at the clock. Few enough that a slice in which every object misses
/// the cache still fits in a step.
constexpr Work kSliceWork = 256;

constexpr Work kUnlimitedWork = std::numeric_limits<Work>::max();

/// How often a thread that is out of memory collects again, if others keep taking what it frees.
constexpr int kMaxContendedCycles = 16;

}  // namespace

CollectorDriver::CollectorDriver(Vm& vm, Memory& memory)
    : base_(memory.base()),
      options_(vm.options()),
      scheduler_(vm.scheduler()),
      heap_(memory.heap()),
      pacer_(heap_),
      quantum_(options_.gcQuantum),
      pauses_(scheduler_, !options_.statsFile.empty()),
      referenceThreads_(scheduler_, heap_.references()),
      schedule_(makeSchedule(*this)) {
    counters_.minFreeBytes = heap_.capacity();
    sampleFreeMemory();
    scheduler_.addObserver(*this);
}

CollectorDriver::~CollectorDriver() { scheduler_.removeObserver(*this); }

// Following the scheduler.

void CollectorDriver::activate(const Thread& thread) {
    const gc::Mutator& mutator = thread.mutator();
    const bool watched = mutator.metered || mutator.allocationsUntilFault > 0 || options_.gcStress;
    heap_.setContext(thread.isNoHeap(), mutator.area == nullptr && !thread.isNoHeap() && !watched);
}

void CollectorDriver::polled(Thread& thread, Work work) {
    if (thread.runsJava() && !thread.isNoHeap() && !thread.mutator().collecting) {
        schedule_->polled(thread, work);
    }
}

void CollectorDriver::switching(Thread* /*from*/, Thread* to, Nanos /*now*/) {
    ++switches_;
    if (!worldStopped_) {
        pauses_.close();
    }
    if (to != nullptr) {
        activate(*to);
    }
}

void CollectorDriver::threadCreated(Thread& thread) {
    shadeOwnReferences(thread);
    if (!isPlain(thread.priority())) {
        heap_.avoidHugePages();
    }
}

void CollectorDriver::threadEnding(Thread& thread) { shadeOwnReferences(thread); }

/// What a thread starts with, or leaves for others to read, has passed no barrier.
void CollectorDriver::shadeOwnReferences(const Thread& thread) const {
    thread.forEachOwnReference([&](Ref object) { gc::shade(base_, object); });
}

// Allocating.

gc::Allocation CollectorDriver::allocate(Thread& thread, ClassId id, std::size_t bytes) {
    if (bytes >= bytesUntilReview_) {
        bytesUntilReview_ = options_.gcStress ? 0 : heap_.bufferBytes();
        if (heap_.limit() <= kMebibyte) {
            sampleFreeMemory();
        }
        pacer_.noteRequest(bytes);
        schedule_->review(thread, bytes);
    }
    const gc::Allocation allocation = tryAllocate(thread, id, bytes);
    return allocation.object != kNull ? allocation : allocateAfterCollecting(thread, id, bytes);
}

gc::Allocation CollectorDriver::tryAllocate(Thread& thread, ClassId id, std::size_t bytes) {
    const std::uint64_t before = heap_.collector().drawn().bytes;
    const gc::Allocation allocation = heap_.allocate(id, bytes);
    if (const std::uint64_t after = heap_.collector().drawn().bytes; after > before) {
        const std::size_t drawn = after - before;
        bytesUntilReview_ -= std::min(bytesUntilReview_, drawn);
        if (bytes <= gc::Heap::kAlwaysZeroedBytes) {
            payForZeroing(thread, drawn);
        } else if (allocation.zeroed) {
            // Its header lies on a fresh page.
            thread.countdown -= workForBytes(gc::Heap::kAlwaysZeroedBytes);
        }
    }
    return allocation;
}

void CollectorDriver::payForZeroing(Thread& thread, std::size_t bytes) {
    thread.countdown -= workForBytes(bytes);
    schedule_->allocated(thread, bytes);
}

gc::Allocation CollectorDriver::allocateAfterCollecting(Thread& thread, ClassId id,
                                                        std::size_t bytes) {
    const bool fellBehind =
        !heap_.traits().stopsTheWorld || options_.gcSchedule != Options::GcSchedule::kWork;
    if (fellBehind) {
        ++counters_.forcedCompletions;
        scheduler_.trace().instant(kForcedLabel, Track::kCollector, scheduler_.now());
    }
    sampleFreeMemory();
    const auto tryAfter = [&](std::uint64_t cycle, bool clearSoft) {
        starved_ = &thread;
        completeCycle(thread, cycle, "out of room", clearSoft);
        return tryAllocate(thread, id, bytes);
    };
    gc::Allocation allocation = tryAfter(heap_.cyclesStarted(), false);
    bool clearSoft = false;
    for (int contended = 0; allocation.object == kNull && contended < kMaxContendedCycles;) {
        const std::uint64_t drawn = heap_.allocated().bytes;
        allocation = tryAfter(heap_.cyclesStarted() + 1, clearSoft);
        if (allocation.object != kNull || referenceThreads_.awaitProgress(thread)) {
            continue;
        }
        if (heap_.references().keptSoft() && !clearSoft) {
            clearSoft = true;
        } else if (heap_.allocated().bytes != drawn && bytes < heap_.limit()) {
            ++contended;
        } else {
            break;
        }
    }
    starved_ = nullptr;
    endStep();
    if (fellBehind && allocation.object != kNull && !clearSoft) {
        warnOfFallingBehind();
    }
    return allocation;
}

// Collecting.

bool CollectorDriver::wantsCycle(std::size_t bytes) const {
    const auto percent = options_.gcThresholdPercent;
    return percent ? isFreeBelow(*percent, bytes) : pacer_.wantsCycle(bytes);
}

bool CollectorDriver::isFreeBelow(int percent, std::size_t bytes) const {
    return heap_.freeBytes() < bytes + (heap_.capacity() * static_cast<std::size_t>(percent) / 100);
}

void CollectorDriver::startCycle(const char* cause, bool clearSoft) {
    if (heap_.isCollecting()) {
        return;
    }
    announceCycle();
    sampleFreeMemory();
    cause_ = cause;
    cycleStart_ = scheduler_.now();
    pausedAtCycleStart_ = pauses_.total();
    delayLeft_ = cycleDelay_;
    heap_.startCycle(clearSoft);
    pacer_.cycleStarted();
    bytesUntilReview_ = 0;
    scheduler_.trace().instant(kCycleStartLabel, Track::kCollector, cycleStart_,
                               static_cast<std::int64_t>(heap_.cycle().usedAtStart));
}

Work CollectorDriver::step(Thread& thread, Work limit) {
    return step(thread, [limit](Work done) { return limit - done; });
}

Work CollectorDriver::step(Thread& thread, FunctionRef<Work(Work)> allowance) {
    if (!heap_.isCollecting()) {
        return 0;
    }
    ++counters_.steps;
    pauses_.open();
    thread.mutator().collecting = true;
    const Work done =
        heap_.traits().stopsTheWorld ? runWithWorldStopped(thread) : runSlices(thread, allowance);
    thread.mutator().collecting = false;
    if (starved_ != &thread) {
        endStep();
    }
    return done;
}

Work CollectorDriver::runSlices(Thread& thread, FunctionRef<Work(Work)> allowance) {
    const std::uint64_t switches = switches_;
    Nanos now = scheduler_.now();
    // A real step leaves most of the quantum for an interrupt of the host's that may fall in it.
    const Nanos deadline = after(now, scheduler_.clock().isVirtual() ? quantum_ : quantum_ / 3);
    const Work longestSlice = std::min(kSliceWork, scheduler_.clock().workFor(quantum_));
    Work done = 0;
    for (Work allowed = allowance(0); allowed > 0; allowed = allowance(done)) {
        done += runSlice(thread, std::clamp<Work>(longestSlice, 1, allowed));
        const Nanos sliceStart = std::exchange(now, scheduler_.now());
        const bool anotherFits = now + (now - sliceStart) <= deadline;
        if (!anotherFits || !heap_.isCollecting() || switches != switches_) {
            break;
        }
    }
    return done;
}

Work CollectorDriver::runWithWorldStopped(Thread& thread) {
    scheduler_.stopHeapThreads(thread);
    worldStopped_ = true;
    Work done = 0;
    while (heap_.isCollecting()) {
        done += runSlice(thread, kSliceWork);
    }
    worldStopped_ = false;
    scheduler_.resumeHeapThreads();
    return done;
}

Work CollectorDriver::runSlice(Thread& thread, Work budget) {
    const Work idle = std::min(budget, delayLeft_);
    delayLeft_ -= idle;
    const Work work = idle > 0 ? idle : heap_.advance(budget);
    if (!heap_.isCollecting()) {
        cycleEnded();
        // Polling now could let others take the memory that this thread has freed for itself.
        if (starved_ == &thread) {
            thread.countdown -= work;
            return work;
        }
    }
    thread.charge(work);
    return work;
}

void CollectorDriver::endStep() {
    pauses_.close();
    sampleFreeMemory();
    announceCycle();
}

Nanos CollectorDriver::gapAfter(Nanos step) const {
    // A longer step was preempted.
    const auto length = static_cast<double>(std::min(step, quantum_));
    return static_cast<Nanos>(gc::Pacer::kCourteousGap * length);
}

void CollectorDriver::finishCycle(Thread& thread) {
    completeCycle(thread, heap_.cyclesStarted(), cause_, false);
}

/// Other threads may take some of the steps, or start the cycle.
void CollectorDriver::completeCycle(Thread& thread, std::uint64_t cycle, const char* cause,
                                    bool clearSoft) {
    while (heap_.cyclesCompleted() < cycle) {
        startCycle(cause, clearSoft);
        step(thread, kUnlimitedWork);
    }
}

void CollectorDriver::collectOnRequest(Thread& thread) {
    // A no-heap thread must never wait for the collector.
    if (!thread.isNoHeap()) {
        completeCycle(thread, heap_.cyclesStarted() + 1, "requested", false);
    }
}

bool CollectorDriver::startMission(Thread& thread) {
    completeCycle(thread, heap_.cyclesStarted() + 1, "mission", false);
    while (heap_.isCollecting()) {
        finishCycle(thread);
    }
    if (!heap_.makeObjectsImmortal()) {
        return false;
    }
    pacer_.reset();
    sampleFreeMemory();
    heap_.prepareMemory(thread);
    return true;
}

// Reporting.

void CollectorDriver::cycleEnded() {
    const gc::CycleRecord& cycle = heap_.lastCycle();
    pacer_.cycleEnded();
    bytesUntilReview_ = 0;
    counters_.maxLiveBytes = std::max<std::size_t>(counters_.maxLiveBytes, cycle.live.bytes);
    counters_.longestCycle = std::max(counters_.longestCycle, scheduler_.now() - cycleStart_);
    cycleUnannounced_ = true;
    scheduler_.trace().instant(kCycleEndLabel, Track::kCollector, scheduler_.now(),
                               static_cast<std::int64_t>(cycle.live.bytes));
}

/// What follows a cycle and need not be part of a pause.
void CollectorDriver::announceCycle() {
    if (!std::exchange(cycleUnannounced_, false)) {
        return;
    }
    sampleFreeMemory();
    referenceThreads_.wake();
    if (options_.verboseGc) {
        printCycle();
    }
}

void CollectorDriver::sampleFreeMemory() {
    const std::size_t used = heap_.usedBytes();
    const std::size_t size = heap_.size();
    const std::size_t free = size - std::min(size, used);
    counters_.minFreeBytes = std::min(counters_.minFreeBytes, free);
    counters_.maxHeapBytes = std::max(counters_.maxHeapBytes, size * heap_.traits().spaces);
    if (scheduler_.trace().enabled()) {
        scheduler_.trace().counter(kFreeMemoryLabel, scheduler_.now(),
                                   static_cast<std::int64_t>(free));
    }
}

const CollectorCounters& CollectorDriver::counters() {
    sampleFreeMemory();
    return counters_;
}

}  // namespace rtjvm
