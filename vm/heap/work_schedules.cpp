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
            thread.mutator().debt = 0;
            if (!driver_.wantsCycle(bytes)) {
                return;
            }
            driver_.startCycle("allocation");
        }
        if (heap_.traits().stopsTheWorld) {
            driver_.finishCycle(thread);
            return;
        }
        workPerByte_ = std::max(driver_.pacer().workPerByte(bytes), driver_.leastWorkPerByte());
    }

    void allocated(Thread& thread, std::size_t bytes) override {
        if (heap_.isCollecting()) {
            Work& debt = thread.mutator().debt;
            const bool wasDue = isDue(debt);
            debt += static_cast<Work>(workPerByte_ * static_cast<double>(bytes)) + 1;
            if (isDue(debt) && (!wasDue || bytes >= heap_.bufferBytes())) {
                scheduler_.pollWithin(0);
            }
        }
    }

    void polled(Thread& thread, Work work) override {
        Work& debt = thread.mutator().debt;
        if (!heap_.isCollecting()) {
            debt = 0;
            return;
        }
        // A program that stops allocating must not be left behind the barrier for good.
        if (isPlain(thread.priority())) {
            debt += work / kIdleTaxDivisor;
        }
        if (!isDue(debt)) {
            return;
        }
        if (const Nanos start = scheduler_.now(); start >= nextStepTime()) {
            debt -= driver_.step(thread, debt);
            lastStepEnd_ = scheduler_.now();
            lastStepLength_ = std::min(lastStepEnd_ - start, driver_.quantum());
        }
        if (heap_.isCollecting() && isDue(debt)) {
            const Nanos wait = std::max<Nanos>(nextStepTime() - scheduler_.now(), 0);
            scheduler_.pollWithin(std::max(scheduler_.clock().workFor(wait), kLeastOwnWork));
        }
    }

    [[nodiscard]] const char* remedy() const override { return ""; }

private:
    static constexpr Work kIdleTaxDivisor = 16;
    static constexpr Work kLeastOwnWork = 64;
    static constexpr Work kWorthwhileStep = 4096;

    [[nodiscard]] bool isDue(Work debt) const {
        return debt > std::min(kWorthwhileStep, driver_.pacer().smallestStep());
    }

    [[nodiscard]] Nanos nextStepTime() const {
        const double gap = driver_.pacer().gapPerStep() * static_cast<double>(lastStepLength_);
        return lastStepEnd_ + static_cast<Nanos>(gap);
    }

    CollectorDriver& driver_;
    gc::Heap& heap_;
    Scheduler& scheduler_;
    double workPerByte_ = 0;
    Nanos lastStepEnd_ = 0;
    Nanos lastStepLength_ = 0;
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
            return static_cast<Work>(sweeping ? heap_.collector().objectsSwept() : heap_.objectsMarked());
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
