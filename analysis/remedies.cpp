#include "analysis/remedies.h"

#include <algorithm>
#include <limits>

#include "analysis/search.h"
#include "support/text.h"

namespace rtjvm::analysis {
namespace {

constexpr std::int64_t kLargest = std::numeric_limits<std::int64_t>::max();

enum class Rounding : std::uint8_t { kDown, kUp };

/// To three significant digits, which formatTime shows in full.
Nanoseconds roundTime(Nanoseconds time, Rounding rounding) {
    Nanoseconds step = 1;
    while (time / step >= 1000) {
        step *= 10;
    }
    const Nanoseconds below = time / step * step;
    return rounding == Rounding::kUp && below < time && below < kLargest - step ? below + step
                                                                                : below;
}

/// At least `bytes`, and a size that formatSize shows in full.
Bytes roundSizeUp(Bytes bytes) {
    Bytes unit = 1;
    while (bytes / unit >= kKibibyte && unit < kGibibyte) {
        unit *= kKibibyte;
    }
    return (bytes + unit - 1) / unit * unit;
}

std::string nameInQuotes(const Task& task) { return concat({"\"", task.name, "\""}); }

class RemedySearch {
public:
    using Goal = bool (*)(const Plan&);

    RemedySearch(const TaskSet& set, const Plan& plan, Goal goal)
        : set_(set), plan_(plan), goal_(goal) {}

    std::vector<Remedy> run() {
        try {
            tryDeadlineOrder();
            if (set_.collector) {
                tryMoreMemory();
                set_.server ? tryServerBudget() : tryLongestPeriod();
                tryLessAllocation();
                tryTime("the collector's wcet", set_.collector->cost, 1,
                        [](TaskSet& set, Nanoseconds cost) { set.collector->cost = cost; });
            }
            if (!plan_.schedulable) {
                tryChangingTasks();
                tryFasterProcessor();
            }
        } catch (const TooMuchWork&) {
            // What has been found so far still holds.
        }
        return std::move(found_);
    }

    /// A larger heap or reserve alone.
    std::vector<Remedy> runOnMemory() {
        try {
            tryMoreMemory();
        } catch (const TooMuchWork&) {
            // Then there is none.
        }
        return std::move(found_);
    }

private:
    using Change = FunctionRef<void(TaskSet&, std::int64_t)>;

    [[nodiscard]] TaskSet changed(Change change, std::int64_t value) const {
        TaskSet set = set_;
        change(set, value);
        return set;
    }

    void offer(std::string advice, TaskSet result) {
        if (goal_(makePlan(result, meter_))) {
            found_.push_back({std::move(advice), std::move(result)});
        }
    }

    std::optional<std::int64_t> leastChange(std::int64_t from, std::int64_t limit, Change change) {
        return nearestThatWorks(from, limit, [&](std::int64_t value) {
            return goal_(makePlan(changed(change, value), meter_));
        });
    }

    void tryTime(const std::string& what, Nanoseconds from, Nanoseconds limit, Change change) {
        if (const auto least = leastChange(from, limit, change)) {
            const bool up = limit > from;
            const Nanoseconds time = roundTime(*least, up ? Rounding::kUp : Rounding::kDown);
            offer(concat({up ? "raise " : "lower ", what, " to ", formatTime(time)}),
                  changed(change, time));
        }
    }

    void tryPercentage(std::string_view what, Change scale) {
        if (const auto percent = leastChange(100, 1, scale)) {
            offer(concat({"cut ", what, " by ", std::to_string(100 - *percent), "%"}),
                  changed(scale, *percent));
        }
    }

    void tryDeadlineOrder() {
        if (set_.tasks.front().priority) {
            TaskSet set = set_;
            for (Task& task : set.tasks) {
                task.priority.reset();
            }
            offer("leave out the priorities, so that they follow the deadlines", set);
        }
    }

    void tryMoreMemory() {
        TaskSet set = set_;
        std::vector<std::string> changes;
        const auto heap = smallestHeap(set_, meter_);
        if (set.heap && heap > set.heap->size) {
            set.heap->size = roundSizeUp(*heap);
            changes.push_back("the heap's size to " + formatSize(set.heap->size));
        }
        if (set.server && set.server->reserve.value_or(kLargest) < plan_.reserveNeeded) {
            set.server->reserve = roundSizeUp(plan_.reserveNeeded);
            changes.push_back("the server's reserve to " + formatSize(*set.server->reserve));
        }
        if (!changes.empty()) {
            offer("raise " + joined(changes, " and "), set);
        }
    }

    void tryLongestPeriod() {
        if (set_.collector->period && plan_.longestPeriod) {
            TaskSet set = set_;
            set.collector->period = roundTime(*plan_.longestPeriod, Rounding::kDown);
            offer("set the collector's period to " + formatTime(*set.collector->period), set);
        }
    }

    // The deadlines bound the budget from above, and the memory bounds it from below.
    void tryServerBudget() {
        const auto change = [](TaskSet& set, Nanoseconds budget) { set.server->budget = budget; };
        const auto largest = nearestThatWorks(set_.server->period, 1, [&](Nanoseconds budget) {
            return makePlan(changed(change, budget), meter_).schedulable;
        });
        if (largest) {
            tryTime("the server's budget", set_.server->budget, *largest, change);
        }
    }

    void tryLessAllocation() {
        tryPercentage("what every task allocates", [](TaskSet& set, std::int64_t percent) {
            for (Task& task : set.tasks) {
                task.allocates = scaled(task.allocates, percent);
            }
        });
    }

    void tryFasterProcessor() {
        tryPercentage("every wcet", [](TaskSet& set, std::int64_t percent) {
            for (Task& task : set.tasks) {
                task.cost = scaled(task.cost, percent);
            }
            if (set.collector) {
                set.collector->cost = scaled(set.collector->cost, percent);
            }
        });
    }

    /// Only the task that takes the largest share, and the first that is late.
    void tryChangingTasks() {
        const auto share = [](const Timing& task) {
            return static_cast<double>(task.load.cost) / static_cast<double>(task.load.period);
        };
        const auto& tasks = plan_.tasks;
        const auto heaviest = std::max_element(
            tasks.begin(), tasks.end(),
            [&](const Timing& left, const Timing& right) { return share(left) < share(right); });
        const auto late = std::find_if(tasks.begin(), tasks.end(),
                                       [](const Timing& task) { return !task.response; });
        if (late != tasks.end() && late != heaviest) {
            tryChangingTask(static_cast<std::size_t>(late - tasks.begin()));
        }
        tryChangingTask(static_cast<std::size_t>(heaviest - tasks.begin()));
    }

    void tryChangingTask(std::size_t index) {
        constexpr std::int64_t kMostStretch = 16;
        const auto stretched = [](Nanoseconds time) {
            return std::min(time, kLargest / kMostStretch) * kMostStretch;
        };
        const Task& task = set_.tasks[index];
        tryTime("the wcet of " + nameInQuotes(task), task.cost, 1,
                [&](TaskSet& set, Nanoseconds cost) { set.tasks[index].cost = cost; });
        tryTime("the period of " + nameInQuotes(task), task.period, stretched(task.period),
                [&](TaskSet& set, Nanoseconds period) { set.tasks[index].period = period; });
        if (task.ownDeadline) {
            tryTime("the deadline of " + nameInQuotes(task), task.deadline(),
                    stretched(task.deadline()),
                    [&](TaskSet& set, Nanoseconds time) { set.tasks[index].ownDeadline = time; });
        }
        if (task.blocking > 0) {
            tryTime("the blocking of " + nameInQuotes(task), task.blocking, 0,
                    [&](TaskSet& set, Nanoseconds time) { set.tasks[index].blocking = time; });
        }
    }

    /// Rounded up.
    template <class T>
    static T scaled(T amount, std::int64_t percent) {
        const auto factor = static_cast<T>(percent);
        return amount / 100 * factor + (amount % 100 * factor + 99) / 100;
    }

    const TaskSet& set_;
    const Plan& plan_;
    Goal goal_;
    LimitedMeter meter_;
    std::vector<Remedy> found_;
};

bool isSafe(const Plan& plan) { return plan.safe(); }
bool meetsDeadlines(const Plan& plan) { return plan.schedulable; }

/// Beside a server, deadlines and memory are separate faults, and each has its own small cure.
void addPairedRemedies(const TaskSet& set, const Plan& plan, std::vector<Remedy>& options) {
    for (const Remedy& first : RemedySearch(set, plan, meetsDeadlines).run()) {
        LimitedMeter meter;
        const Plan next = makePlan(first.result, meter);
        for (Remedy& second : RemedySearch(first.result, next, isSafe).runOnMemory()) {
            options.push_back({first.advice + ", and " + second.advice, std::move(second.result)});
        }
    }
}

}  // namespace

Remedies findRemedies(const TaskSet& set, const Plan& plan) {
    auto options = RemedySearch(set, plan, isSafe).run();
    if (set.server && !plan.schedulable && !plan.memorySafe) {
        addPairedRemedies(set, plan, options);
    }
    if (!options.empty() || plan.schedulable) {
        return {std::move(options), true};
    }
    // A periodic collector can be given a heap that suits it, once the tasks leave it any time.
    TaskSet tasksFirst = set;
    if (!set.server) {
        tasksFirst.heap.reset();
        tasksFirst.collector.reset();
    }
    LimitedMeter meter;
    const Plan alone = makePlan(tasksFirst, meter);
    if (alone.schedulable) {
        return {};
    }
    return {RemedySearch(tasksFirst, alone, meetsDeadlines).run(), false};
}

}  // namespace rtjvm::analysis
