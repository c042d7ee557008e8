#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "gc/heap.h"
#include "gc/pacer.h"
#include "support/function_ref.h"
#include "vm/heap/pause_log.h"
#include "vm/heap/reference_threads.h"
#include "vm/scheduler.h"

namespace rtjvm {

class Memory;
struct Options;
class Schedule;

struct CollectorCounters {
    std::uint64_t steps = 0;
    std::uint64_t forcedCompletions = 0;
    std::size_t maxLiveBytes = 0;
    std::size_t minFreeBytes = 0;
    /// The most that all spaces together have measured.
    std::size_t maxHeapBytes = 0;
    /// From a cycle's start to its end.
    Nanos longestCycle = 0;
};

/// Runs the collector on the VM's threads and by the VM's clock.
///
/// A step is a run of short slices of work, at most --gc-quantum long. The thread that takes it is
/// charged after each slice, so a more urgent thread preempts a step as it would any other code.
class CollectorDriver final : public SchedulerObserver {
public:
    CollectorDriver(Vm& vm, Memory& memory);
    ~CollectorDriver() override;

    /// Allocates in the heap, collecting as far as is needed. Null only after a complete fresh
    /// cycle has not made room. It does not poll once it has the object.
    gc::Allocation allocate(Thread& thread, ClassId id, std::size_t bytes);

    /// The thread has zeroed that much new memory. That is its own work, and what it is taxed on,
    /// so a long array is paid for a piece at a time. This does not poll.
    void payForZeroing(Thread& thread, std::size_t bytes);

    /// System.gc: returns when a cycle that started after the call has ended.
    void collectOnRequest(Thread& thread);

    /// Collects, and makes whatever is left immortal. False if the address space has run out.
    bool startMission(Thread& thread);

    /// Points the fast paths at the thread's current area.
    void activate(const Thread& thread);

    // For schedules.

    /// By --gc-threshold if that is given, and otherwise as the pacer advises.
    [[nodiscard]] bool wantsCycle(std::size_t bytes) const;

    /// Whether less than that share of the heap would be free after allocating `bytes`.
    [[nodiscard]] bool isFreeBelow(int percent, std::size_t bytes) const;

    /// Does nothing if a cycle is under way. `cause` is for -verbose:gc.
    void startCycle(const char* cause, bool clearSoft = false);

    /// One step, which ends early once `allowance`, given the work done so far, offers no more.
    /// Says how much it did.
    Work step(Thread& thread, FunctionRef<Work(Work done)> allowance);
    Work step(Thread& thread, Work limit);

    /// Takes steps until the cycle under way has ended.
    void finishCycle(Thread& thread);

    [[nodiscard]] Nanos quantum() const { return quantum_; }

    /// How long to leave threads alone after a step of that length, unless the next is urgent.
    [[nodiscard]] Nanos gapAfter(Nanos step) const;

    /// The least work that each allocated byte pays for under the adaptive schedule.
    [[nodiscard]] double leastWorkPerByte() const { return leastWorkPerByte_; }
    void setLeastWorkPerByte(double work) { leastWorkPerByte_ = work; }

    /// Adds idle work to the start of each later cycle, so that a trial can model a slower machine.
    void delayCycles(Work delay) { cycleDelay_ = delay; }

    [[nodiscard]] const Options& options() const { return options_; }
    [[nodiscard]] Scheduler& scheduler() const { return scheduler_; }
    [[nodiscard]] gc::Heap& heap() const { return heap_; }
    [[nodiscard]] gc::Pacer& pacer() { return pacer_; }
    [[nodiscard]] ReferenceThreads& referenceThreads() { return referenceThreads_; }
    [[nodiscard]] const PauseLog& pauses() const { return pauses_; }
    [[nodiscard]] const CollectorCounters& counters();

    void polled(Thread& thread, Work work) override;
    void switching(Thread* from, Thread* to, Nanos now) override;
    void threadCreated(Thread& thread) override;
    void threadEnding(Thread& thread) override;

private:
    void shadeOwnReferences(const Thread& thread) const;
    gc::Allocation tryAllocate(Thread& thread, ClassId id, std::size_t bytes);
    gc::Allocation allocateAfterCollecting(Thread& thread, ClassId id, std::size_t bytes);
    void completeCycle(Thread& thread, std::uint64_t cycle, const char* cause, bool clearSoft);
    Work runSlices(Thread& thread, FunctionRef<Work(Work)> allowance);
    Work runWithWorldStopped(Thread& thread);
    Work runSlice(Thread& thread, Work budget);
    void endStep();
    void cycleEnded();
    void announceCycle();
    void printCycle();
    void warnOfFallingBehind();
    void sampleFreeMemory();

    std::byte* base_;
    const Options& options_;
    Scheduler& scheduler_;
    gc::Heap& heap_;
    gc::Pacer pacer_;
    Nanos quantum_;
    PauseLog pauses_;
    ReferenceThreads referenceThreads_;
    CollectorCounters counters_;
    double leastWorkPerByte_ = 0;
    Work cycleDelay_ = 0;
    Work delayLeft_ = 0;
    /// What may be drawn from the heap before the schedule is consulted again.
    std::size_t bytesUntilReview_ = 0;
    std::uint64_t switches_ = 0;
    /// The thread whose steps run back to back, because it has run out of memory.
    const Thread* starved_ = nullptr;
    bool worldStopped_ = false;
    bool cycleUnannounced_ = false;
    bool warned_ = false;
    const char* cause_ = "";
    Nanos cycleStart_ = 0;
    Nanos pausedAtCycleStart_ = 0;
    std::unique_ptr<Schedule> schedule_;
};

}  // namespace rtjvm
