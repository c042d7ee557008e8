// The schedules under which threads that use the heap take the collector's steps themselves.

#include <algorithm>
#include <random>

#include "gc/mutator.h"
#include "vm/heap/driver.h"
#include "vm/heap/schedule.h"
#include "vm/options.h"

namespace rtjvm {
namespace {

/// Each thread pays for its own allocation, at the pacer's rate, so an urgent thread that allocates
/// little collects little, whatever others do.
class AdaptiveSchedule final : public Schedule {
public:
    explicit AdaptiveSchedule(CollectorDriver& driver)
        : driver_(driver), heap_(driver.heap()), scheduler_(driver.scheduler()) {}

    void review(Thread& thread, std::size_t bytes) override {
        if (!heap_.isCollecting()) {
            forgive(thread.mutator());
            if (!driver_.wantsCycle(bytes)) {
                return;
            }
            driver_.startCycle("allocation");
        }
        if (heap_.traits().stopsTheWorld) {
            driver_.finishCycle(thread);
            return;
        }
        rates_ = driver_.pacer().rates(bytes);
        rates_.tax = std::max(rates_.tax, driver_.leastWorkPerByte());
    }

    void allocated(Thread& thread, std::size_t bytes) override {
        if (!heap_.isCollecting()) {
            return;
        }
        gc::Mutator& mutator = thread.mutator();
        const bool wasDue = isDue(mutator);
        mutator.debt += static_cast<Work>(rates_.tax * static_cast<double>(bytes)) + 1;
        mutator.urgentDebt += static_cast<Work>(rates_.urgent * static_cast<double>(bytes));
        if (isDue(mutator) && (!wasDue || isUrgent(mutator))) {
            scheduler_.pollWithin(0);
        }
    }

    void polled(Thread& thread, Work work) override {
        gc::Mutator& mutator = thread.mutator();
        if (!heap_.isCollecting()) {
            forgive(mutator);
            return;
        }
        // A program that stops allocating must not be left behind the barrier for good.
        if (isPlain(thread.priority())) {
            mutator.debt += work / kIdleTaxDivisor;
        }
        if (isDue(mutator) && (isUrgent(mutator) || scheduler_.now() >= gapEnd_)) {
            takeStep(thread);
        }
        if (heap_.isCollecting() && isDue(mutator)) {
            const Nanos wait = isUrgent(mutator) ? 0 : gapEnd_ - scheduler_.now();
            scheduler_.pollWithin(std::max(scheduler_.clock().workFor(wait), kLeastOwnWork));
        }
    }

    [[nodiscard]] const char* remedy() const override { return ""; }

private:
    static constexpr Work kIdleTaxDivisor = 16;
    static constexpr Work kLeastOwnWork = 64;
    static constexpr Work kWorthwhileStep = 4096;

    static void forgive(gc::Mutator& mutator) {
        mutator.debt = 0;
        mutator.urgentDebt = 0;
    }

    [[nodiscard]] bool isDue(const gc::Mutator& mutator) const {
        return mutator.debt > std::min(kWorthwhileStep, driver_.pacer().smallestStep());
    }

    [[nodiscard]] bool isUrgent(const gc::Mutator& mutator) const {
        return mutator.urgentDebt >= driver_.pacer().urgencyLimit(lastStep_);
    }

    void takeStep(Thread& thread) {
        gc::Mutator& mutator = thread.mutator();
        const Nanos start = scheduler_.now();
        lastStep_ = driver_.step(thread, mutator.debt);
        mutator.debt -= lastStep_;
        mutator.urgentDebt = std::max<Work>(mutator.urgentDebt - lastStep_, 0);
        const Nanos end = scheduler_.now();
        gapEnd_ = end + driver_.gapAfter(end - start);
    }

    CollectorDriver& driver_;
    gc::Heap& heap_;
    Scheduler& scheduler_;
    gc::Pacer::Rates rates_;
    Work lastStep_ = 0;
    Nanos gapEnd_ = 0;
};

/// The KVM thesis's pacing: a cycle starts under a share of free memory, and then steps of so many
/// objects alternate with runs of so many bytecodes.
class FixedSchedule final : public Schedule {
public:
    explicit FixedSchedule(CollectorDriver& driver)
        : driver_(driver),
          heap_(driver.heap()),
          thresholdPercent_(driver.options().gcThresholdPercent.value_or(20)),
          markCount_(driver.options().gcMarkCount.value_or(2000)),
          sweepCount_(driver.options().gcSweepCount.value_or(1500)),
          instructionCount_(driver.options().gcInstructionCount.value_or(1000)) {}

    void review(Thread& thread, std::size_t bytes) override {
        if (!heap_.isCollecting() && driver_.isFreeBelow(thresholdPercent_, bytes)) {
            driver_.startCycle("threshold");
            takeStep(thread);
        }
    }

    void polled(Thread& thread, Work work) override {
        if (!heap_.isCollecting()) {
            return;
        }
        workSinceStep_ += work;
        if (workSinceStep_ >= instructionCount_) {
            takeStep(thread);
        } else {
            driver_.scheduler().pollWithin(instructionCount_ - workSinceStep_);
        }
    }

    [[nodiscard]] const char* remedy() const override {
        return ", a higher --gc-threshold, --gc-mark-count or --gc-sweep-count, or a lower "
               "--gc-instruction-count";
    }

private:
    void takeStep(Thread& thread) {
        const bool sweeping = heap_.phase() >= gc::Phase::kSweeping;
        const auto progress = [&] {
            return static_cast<Work>(sweeping ? heap_.collector().objectsSwept()
                                              : heap_.objectsMarked());
        };
        const Work goal = progress() + (sweeping ? sweepCount_ : markCount_);
        // Marking an object costs more than a unit; sweeping one less, so that goes span by span.
        driver_.step(thread, [&](Work /*done*/) -> Work {
            if (sweeping != (heap_.phase() >= gc::Phase::kSweeping)) {
                return 0;
            }
            return sweeping ? std::min<Work>(goal - progress(), 1) : goal - progress();
        });
        workSinceStep_ = 0;
        driver_.scheduler().pollWithin(instructionCount_);
    }

    CollectorDriver& driver_;
    gc::Heap& heap_;
    int thresholdPercent_;
    Work markCount_;
    Work sweepCount_;
    Work instructionCount_;
    Work workSinceStep_ = 0;
};

/// --gc-stress: a cycle is always under way, and takes a step at every allocation and poll. Steps
/// vary in length, from one object to whole cycles. Long ones are paid for by skipping later ones,
/// so a program is slowed by a constant factor however much it keeps alive.
class StressSchedule final : public Schedule {
public:
    explicit StressSchedule(CollectorDriver& driver) : driver_(driver) {}

    void review(Thread& thread, std::size_t bytes) override {
        credit_ += kWorkPerChance + static_cast<Work>(bytes);
        collect(thread);
    }

    void polled(Thread& thread, Work /*work*/) override {
        credit_ += kWorkPerChance;
        collect(thread);
        // Polls then fall all over the program's loops.
        driver_.scheduler().pollWithin(static_cast<Work>(random_() % kLongestRun));
    }

    [[nodiscard]] const char* remedy() const override { return ""; }

private:
    static constexpr Work kWorkPerChance = 128;
    static constexpr unsigned kLongestRun = 1024;
    static constexpr unsigned kChancesPerBurst = 32;

    void collect(Thread& thread) {
        gc::Heap& heap = driver_.heap();
        const bool isLate = !heap.isCollecting() && driver_.wantsCycle(kGranule);
        if (credit_ > 0 && random_() % kChancesPerBurst == 0) {
            // An object that is held without a root dies in the second cycle after its birth.
            driver_.collectOnRequest(thread);
            credit_ -= 2 * (heap.lastCycle().work + kWorkPerChance);
        } else if (credit_ > 0 || isLate || !heap.traits().stopsTheWorld) {
            driver_.startCycle("stress");
            const Work longest = std::max<Work>(credit_, 1);
            credit_ -= driver_.step(thread, 1 + static_cast<Work>(random_()) % longest);
        }
    }

    CollectorDriver& driver_;
    Work credit_ = 0;
    /// With its default seed, so that a failure can be repeated.
    std::minstd_rand random_;
};

}  // namespace

std::unique_ptr<Schedule> makeAdaptiveSchedule(CollectorDriver& driver) {
    return std::make_unique<AdaptiveSchedule>(driver);
}

std::unique_ptr<Schedule> makeFixedSchedule(CollectorDriver& driver) {
    return std::make_unique<FixedSchedule>(driver);
}

std::unique_ptr<Schedule> makeStressSchedule(CollectorDriver& driver) {
    return std::make_unique<StressSchedule>(driver);
}

}  // namespace rtjvm
