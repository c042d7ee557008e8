// No set that the planner calls safe fails when it runs. PLAN_SEED and PLAN_SETS vary the search.

#include <gtest/gtest.h>

#include <cstdlib>
#include <sstream>

#include "analysis/search.h"
#include "flags.h"
#include "task_sets.h"
#include "trial.h"

namespace rtjvm::analysis {
namespace {

std::int64_t numberFromEnvironment(const char* name, std::int64_t usual) {
    const char* text = std::getenv(name);
    return text != nullptr ? std::stoll(text) : usual;
}

/// Takes a safe set to the edge, where one more nanosecond or one byte less would not be safe.
void tighten(TaskSet& set, RandomSets& random) {
    if (!random.oneIn(4)) {
        set.heap->size = *nearestThatWorks(
            plan::kSmallestHeap, static_cast<std::int64_t>(set.heap->size), [&](std::int64_t size) {
                set.heap->size = size;
                return planFor(set).safe();
            });
    }
    if (random.oneIn(2)) {
        Task& task = set.tasks[random.between(0, std::ssize(set.tasks) - 1)];
        task.cost = *nearestThatWorks(task.period + 1, task.cost, [&](Nanoseconds cost) {
            task.cost = cost;
            return planFor(set).safe();
        });
    }
}

/// A file for rtjvm-plan, with which to look into a failure.
std::string asTaskFile(const TaskSet& set) {
    std::ostringstream file;
    file << "[heap]\nsize='" << set.heap->size << "B'\nstatic_live='" << set.heap->staticLive
         << "B'\n[collector]\nkind='" << nameOf(set.collector->kind) << "'\nwcet='"
         << set.collector->cost << "ns'\n";
    if (set.server) {
        file << "[server]\nbudget='" << set.server->budget << "ns'\nperiod='" << set.server->period
             << "ns'\n";
    }
    for (const Task& task : set.tasks) {
        file << "[[task]]\nname='" << task.name << "'\nperiod='" << task.period << "ns'\nwcet='"
             << task.cost << "ns'\ndeadline='" << task.deadline() << "ns'\nallocates='"
             << task.allocates << "B'\n";
        if (task.priority) {
            file << "priority=" << *task.priority << "\n";
        }
        if (task.consumer) {
            file << "consumer='" << set.tasks[*task.consumer].name << "'\n";
        }
    }
    return file.str();
}

TEST(Soundness, SafeSetsKeepTheirDeadlinesAndTheirMemory) {
    RandomSets random(numberFromEnvironment("PLAN_SEED", 77));
    const std::int64_t sets = numberFromEnvironment("PLAN_SETS", 300);
    std::int64_t collected = 0;
    for (std::int64_t run = 0; run < sets;) {
        TaskSet set = random.next();
        if (!planFor(set).safe()) {
            continue;
        }
        ++run;
        tighten(set, random);
        SCOPED_TRACE(asTaskFile(set));
        const Plan plan = planFor(set);
        const Nanoseconds duration = std::min(plan::machineFor(set, plan).duration, kSecond);
        const plan::Trial trial = plan::runTrial(set, plan, {RTJVM_COMMAND, duration});
        EXPECT_EQ(trial.deadlineMisses(), 0);
        EXPECT_FALSE(trial.ranOutOfMemory());
        for (std::size_t index = 0; index < set.tasks.size(); ++index) {
            EXPECT_GT(trial.tasks[index].releases, 0);
            EXPECT_LE(trial.tasks[index].worstResponse, plan.tasks[index].response) << index;
        }
        if (plan.collector) {
            EXPECT_LE(trial.longestCycle, plan.cycleResponse);
        }
        collected += trial.allocated > set.heap->size ? 1 : 0;
    }
    // Most runs must outlive their heaps, or they say little about memory.
    EXPECT_GT(collected, sets / 2);
}

}  // namespace
}  // namespace rtjvm::analysis
