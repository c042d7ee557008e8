#include <gtest/gtest.h>

#include "analysis/priorities.h"
#include "analysis/remedies.h"
#include "task_sets.h"

namespace rtjvm::analysis {
namespace {

/// Plays the schedule tick by tick from a common release. The loads are in order of urgency.
std::vector<Nanoseconds> simulatedResponses(const std::vector<Load>& loads, Nanoseconds end) {
    std::vector<Nanoseconds> worst(loads.size());
    std::vector<Nanoseconds> served(loads.size());
    for (Nanoseconds now = 0; now < end; ++now) {
        for (std::size_t index = 0; index < loads.size(); ++index) {
            const Load& load = loads[index];
            const Nanoseconds release = served[index] / load.cost * load.period;
            if (release <= now) {
                ++served[index];
                worst[index] = std::max(worst[index], now + 1 - release);
                break;
            }
        }
    }
    return worst;
}

TEST(ResponseTime, EqualsASimulationForAnyDeadlines) {
    constexpr Nanoseconds kPeriods[] = {4, 5, 6, 8, 10, 12, 15, 20, 24, 30};
    constexpr Nanoseconds kHyperperiod = 120;
    RandomSets random(2);
    WorkMeter meter;
    for (int sets = 0; sets < 500;) {
        std::vector<Load> loads;
        Nanoseconds demand = 0;
        for (auto priority = static_cast<int>(random.between(1, 4)); priority > 0; --priority) {
            const Nanoseconds period = kPeriods[random.between(0, 9)];
            loads.push_back({random.between(1, period / 2), period, random.between(1, 3 * period),
                             0, priority});
            demand += kHyperperiod / period * loads.back().cost;
        }
        if (demand > kHyperperiod) {
            continue;
        }
        ++sets;
        const std::vector<Nanoseconds> worst = simulatedResponses(loads, kHyperperiod);
        for (std::size_t index = 0; index < loads.size(); ++index) {
            ASSERT_EQ(responseTime(loads, index, meter), worst[index] <= loads[index].deadline
                                                             ? std::optional(worst[index])
                                                             : std::nullopt);
        }
    }
}

TEST(ResponseTime, BlockingCanBringAnotherPreemption) {
    TaskSet set{{{"high", 10, 4}, {"low", 40, 5}}};
    set.tasks[1].blocking = 1;
    EXPECT_EQ(planFor(set).tasks[1].response, 10);
    set.tasks[1].blocking = 2;
    EXPECT_EQ(planFor(set).tasks[1].response, 15);
}

TEST(Priorities, FollowDeadlinesWithTheCollectorAmongThem) {
    TaskSet set{{{"a", 30, 1}, {"b", 90, 1, 10}, {"c", 30, 1}, {"d", 80, 1}}};
    EXPECT_EQ(assignPriorities(set, 30), (std::vector<int>{14, 15, 13, 11, 12}));
}

TEST(Priorities, KeepTheUsersNumbersWhereRtjvmCan) {
    TaskSet set{
        {{.name = "a", .period = 10, .priority = 50}, {.name = "b", .period = 90, .priority = 40}}};
    EXPECT_EQ(assignPriorities(set, 30), (std::vector<int>{50, 40, 49}));
    EXPECT_EQ(assignPriorities(set, 5), (std::vector<int>{50, 40, 51}));
    set.tasks[1].priority = 49;
    EXPECT_EQ(assignPriorities(set, 30), (std::vector<int>{13, 11, 12}));
}

TEST(MemoryBounds, AreExactWhereFloatingPointIsNot) {
    // The rates are thirds and sevenths, and the period is a whole number beyond 2^53.
    constexpr Bytes kRoom = 100'000'000'000'000'020;
    TaskSet set{{{.name = "a", .period = 3, .cost = 1, .allocates = 1},
                 {.name = "b", .period = 7, .cost = 1, .allocates = 1}},
                Heap{kRoom + 8},
                Collector{CollectorKind::kConcurrentCopy, 1}};
    EXPECT_EQ(planFor(set).longestPeriod, kRoom / 20 * 21);
    --set.heap->size;
    EXPECT_EQ(planFor(set).longestPeriod, kRoom / 20 * 21 - 2);
}

TEST(MemoryBounds, TheSmallestHeapIsSafeAndOneByteLessIsNot) {
    RandomSets random(3);
    for (int checked = 0; checked < 200;) {
        TaskSet set = random.next();
        LimitedMeter meter;
        const std::optional<Bytes> heap = smallestHeap(set, meter);
        // With the tasks' own priorities or late deadlines, a longer period can be the worse one.
        const bool monotonic = std::all_of(
            set.tasks.begin(), set.tasks.end(),
            [](const Task& task) { return !task.priority && task.deadline() <= task.period; });
        if (heap > 0U && monotonic && (!set.server || planFor(set).schedulable)) {
            ++checked;
            set.heap->size = *heap;
            ASSERT_TRUE(planFor(set).safe());
            --set.heap->size;
            ASSERT_FALSE(planFor(set).safe());
        }
    }
}

TEST(Remedies, AreFoundForNearlyEverySetAndWork) {
    RandomSets random(4);
    int helped = 0;
    for (int unsafe = 0; unsafe < 100;) {
        const TaskSet set = random.next();
        const Plan plan = planFor(set);
        if (plan.safe()) {
            continue;
        }
        ++unsafe;
        const Remedies remedies = findRemedies(set, plan);
        helped += remedies.options.empty() ? 0 : 1;
        for (const Remedy& remedy : remedies.options) {
            const Plan next = planFor(remedy.result);
            ASSERT_TRUE(remedies.complete ? next.safe() : next.schedulable) << remedy.advice;
        }
    }
    EXPECT_GE(helped, 98);
}

}  // namespace
}  // namespace rtjvm::analysis
