// The schedules under which the collector is a thread, dispatched by priority like any other.

#include <algorithm>
#include <deque>
#include <limits>
#include <stdexcept>
#include <string>

#include "vm/heap/driver.h"
#include "vm/heap/schedule.h"
#include "vm/options.h"

namespace rtjvm {
namespace {

Nanos required(const std::optional<Nanoseconds>& value, const char* schedule, const char* option) {
    if (value.value_or(0) <= 0) {
        throw std::invalid_argument(std::string("--gc-schedule=") + schedule + " needs " + option);
    }
    return *value;
}

/// What the three schedules share: the thread, and waking it when a cycle is wanted.
class CollectorThread : public Schedule {
public:
    void review(Thread& /*thread*/, std::size_t bytes) override {
        if (!heap().isCollecting() && wantsCycle(bytes)) {
            request();
        }
    }

protected:
    CollectorThread(CollectorDriver& driver, Priority defaultPriority) : driver_(driver) {
        driver.pacer().startEarly();
        driver.heap().avoidHugePages();
        scheduler().spawn({.name = "collector",
                           .priority = driver.options().gcPriority.value_or(defaultPriority),
                           .runsJava = false},
                          [this](Thread& thread) { run(thread); });
    }

    virtual void run(Thread& thread) = 0;
    [[nodiscard]] virtual bool wantsCycle(std::size_t bytes) const {
        return driver_.wantsCycle(bytes);
    }

    [[nodiscard]] CollectorDriver& driver() const { return driver_; }
    [[nodiscard]] gc::Heap& heap() const { return driver_.heap(); }
    [[nodiscard]] Scheduler& scheduler() const { return driver_.scheduler(); }

    /// Blocks unless a cycle is under way or has been asked for.
    void awaitRequest(Thread& thread) {
        while (!heap().isCollecting() && !requested_) {
            idle_.wait(thread);
        }
    }

    void startCycle(const char* cause) {
        requested_ = false;
        driver_.startCycle(cause);
    }

    void sleepUntil(Thread& thread, Nanos time) const {
        while (scheduler().now() < time) {
            scheduler().block(thread, time);
        }
    }

    /// Works on the cycle for up to `budget` of processor time, and says how much it took.
    Nanos workFor(Thread& thread, Nanos budget) const {
        const Nanos start = scheduler().cpuTime(thread);
        const auto used = [&] { return scheduler().cpuTime(thread) - start; };
        while (heap().isCollecting() && used() < budget) {
            driver_.step(thread, [&](Work /*done*/) {
                return scheduler().clock().workFor(std::max<Nanos>(budget - used(), 0));
            });
        }
        return used();
    }

private:
    void request() {
        requested_ = true;
        // Allocation needs the empty space at once, and flipping to it takes no time.
        if (heap().traits().spaces > 1 && heap().freeBytes() < heap().capacity() / 2) {
            startCycle("allocation");
        }
        idle_.wakeAll();
    }

    CollectorDriver& driver_;
    WaitQueue idle_;
    bool requested_ = false;
};

/// Schoeberl's collector: one whole cycle in each period.
class PeriodicSchedule final : public CollectorThread {
public:
    PeriodicSchedule(CollectorDriver& driver, Nanos period)
        : CollectorThread(driver, kSlackPriority), period_(period) {}

    [[nodiscard]] const char* remedy() const override {
        return ", a shorter --gc-period or a higher --gc-priority (rtjvm-plan works them out)";
    }

private:
    [[nodiscard]] bool wantsCycle(std::size_t /*bytes*/) const override { return false; }

    // Starting a cycle takes no time, and is done at the top priority: the bound on memory holds
    // only if cycles start a period apart, however long more urgent threads keep the processor.
    void run(Thread& thread) override {
        const Priority own = driver().options().gcPriority.value_or(kSlackPriority);
        for (Nanos release = period_;; release = after(release, period_)) {
            scheduler().setPriority(thread, kTopPriority);
            sleepUntil(thread, release);
            startCycle("period");
            scheduler().setPriority(thread, own);
            scheduler().preemptIfDue(thread);
            driver().finishCycle(thread);
            // After an overrun, skip what was missed, so that lower priorities still get to run.
            release += (scheduler().now() - release) / period_ * period_;
        }
    }

    Nanos period_;
};

/// A fixed share of each period, for as long as the program allocates.
class BudgetedSchedule final : public CollectorThread {
public:
    BudgetedSchedule(CollectorDriver& driver, Nanos period, Nanos budget)
        : CollectorThread(driver, kTopPriority), period_(period), budget_(budget) {}

    [[nodiscard]] const char* remedy() const override {
        return ", a larger --gc-budget or a shorter --gc-period";
    }

private:
    [[nodiscard]] bool wantsCycle(std::size_t /*bytes*/) const override { return true; }

    void run(Thread& thread) override {
        Nanos overrun = 0;
        while (true) {
            if (heap().collector().drawn().bytes == heap().cycle().drawnAtStart) {
                awaitRequest(thread);
            }
            sleepUntil(thread, after(scheduler().now() / period_ * period_, period_));
            startCycle("period");
            overrun = std::max<Nanos>(overrun + workFor(thread, budget_ - overrun) - budget_, 0);
        }
    }

    Nanos period_;
    Nanos budget_;
};

/// A sporadic server. Each piece of the budget comes back one period after the server became ready
/// to use it, so others can analyse it as a periodic task.
class SporadicSchedule final : public CollectorThread {
public:
    SporadicSchedule(CollectorDriver& driver, Nanos period, Nanos budget)
        : CollectorThread(driver, kTopPriority), period_(period), pieces_{{0, budget}} {}

    [[nodiscard]] const char* remedy() const override {
        return ", a larger --gc-budget, a shorter --gc-period or a higher --gc-threshold "
               "(rtjvm-plan works them out)";
    }

private:
    struct Piece {
        Nanos availableAt;
        Nanos amount;
    };

    void run(Thread& thread) override {
        while (true) {
            awaitRequest(thread);
            startCycle("allocation");
            const Nanos requestedAt = scheduler().now();
            while (heap().isCollecting()) {
                serve(thread, requestedAt);
            }
        }
    }

    void serve(Thread& thread, Nanos requestedAt) {
        const Nanos readyAt = std::max(requestedAt, pieces_.front().availableAt);
        sleepUntil(thread, readyAt);
        Nanos available = 0;
        for (; !pieces_.empty() && pieces_.front().availableAt <= readyAt; pieces_.pop_front()) {
            available += pieces_.front().amount;
        }
        // A slice cannot be cut short, so what it overran by is taken from the next piece.
        const Nanos spent = overrun_ + workFor(thread, available - overrun_);
        overrun_ = std::max<Nanos>(spent - available, 0);
        if (spent < available) {
            pieces_.push_front({readyAt, available - spent});
        }
        if (spent > 0) {
            pieces_.push_back({after(readyAt, period_), spent - overrun_});
        }
    }

    Nanos period_;
    /// In the order in which they come back. Their sum is the budget.
    std::deque<Piece> pieces_;
    Nanos overrun_ = 0;
};

/// Henriksson's schedule: only while no real-time thread is ready. Plain threads get as long
/// between steps as the pacer allows.
class SlackSchedule final : public CollectorThread {
public:
    explicit SlackSchedule(CollectorDriver& driver) : CollectorThread(driver, kSlackPriority) {}

    void review(Thread& thread, std::size_t bytes) override {
        CollectorThread::review(thread, bytes);
        urgentWorkPerByte_ = heap().isCollecting() ? driver().pacer().rates(bytes).urgent : 0;
    }

    void allocated(Thread& /*thread*/, std::size_t bytes) override {
        workUntilUrgent_ -= static_cast<Work>(urgentWorkPerByte_ * static_cast<double>(bytes));
        if (workUntilUrgent_ < 0) {
            resting_.wakeAll();
        }
    }

    [[nodiscard]] const char* remedy() const override {
        return ", or --gc-schedule=work if the real-time threads leave too little slack";
    }

private:
    void run(Thread& thread) override {
        while (true) {
            awaitRequest(thread);
            startCycle("allocation");
            while (heap().isCollecting()) {
                const Nanos start = scheduler().now();
                const Work done = driver().step(thread, std::numeric_limits<Work>::max());
                if (heap().isCollecting() && scheduler().mostUrgentReadyHeapThread() != nullptr) {
                    workUntilUrgent_ = driver().pacer().urgencyLimit(done);
                    const Nanos end = scheduler().now();
                    resting_.wait(thread, end + driver().gapAfter(end - start));
                }
            }
        }
    }

    WaitQueue resting_;
    double urgentWorkPerByte_ = 0;
    Work workUntilUrgent_ = 0;
};

}  // namespace

std::unique_ptr<Schedule> makePeriodicSchedule(CollectorDriver& driver) {
    const Options& options = driver.options();
    const Nanos period = required(options.gcPeriod, "periodic", "--gc-period");
    if (options.gcBudget) {
        return std::make_unique<BudgetedSchedule>(driver, period, *options.gcBudget);
    }
    return std::make_unique<PeriodicSchedule>(driver, period);
}

std::unique_ptr<Schedule> makeSporadicSchedule(CollectorDriver& driver) {
    const Options& options = driver.options();
    const Nanos period = required(options.gcPeriod, "sporadic", "--gc-period");
    return std::make_unique<SporadicSchedule>(
        driver, period, required(options.gcBudget, "sporadic", "--gc-budget"));
}

std::unique_ptr<Schedule> makeSlackSchedule(CollectorDriver& driver) {
    return std::make_unique<SlackSchedule>(driver);
}

}  // namespace rtjvm
