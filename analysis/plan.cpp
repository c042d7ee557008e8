#include "analysis/plan.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "analysis/memory_bounds.h"
#include "analysis/priorities.h"
#include "analysis/search.h"

namespace rtjvm::analysis {
namespace {

bool allocatesAnything(const TaskSet& set) { return allocationPending(set) > 0; }

/// The tasks, then the server, or the collector if it is given a period.
std::vector<Load> loadsOf(const TaskSet& set, std::optional<Nanoseconds> collectorPeriod) {
    const std::vector<int> priorities = assignPriorities(set, collectorPeriod);
    std::vector<Load> loads;
    for (const Task& task : set.tasks) {
        loads.push_back(
            {task.cost, task.period, task.deadline(), task.blocking, priorities[loads.size()]});
    }
    if (set.server) {
        const Server& server = *set.server;
        loads.push_back(
            {server.budget, server.period, server.period, 0, std::numeric_limits<int>::max()});
    } else if (collectorPeriod) {
        loads.push_back(
            {set.collector->cost, *collectorPeriod, *collectorPeriod, 0, priorities.back()});
    }
    return loads;
}

void schedule(Plan& plan, const TaskSet& set, std::optional<Nanoseconds> collectorPeriod,
              WorkMeter& meter) {
    const std::vector<Load> loads = loadsOf(set, collectorPeriod);
    plan.schedulable = true;
    for (std::size_t index = 0; index < loads.size(); ++index) {
        const Timing timing{loads[index], responseTime(loads, index, meter)};
        if (index < set.tasks.size()) {
            plan.tasks.push_back(timing);
        } else {
            plan.collector = timing;
        }
        plan.schedulable = plan.schedulable && timing.response;
        plan.utilization +=
            static_cast<double>(timing.load.cost) / static_cast<double>(timing.load.period);
    }
    const auto count = static_cast<double>(loads.size());
    plan.utilizationBound = count * (std::exp2(1 / count) - 1);
}

void planWithServer(Plan& plan, const TaskSet& set, WorkMeter& meter) {
    schedule(plan, set, std::nullopt, meter);
    plan.cycleResponse = serverResponse(*set.server, set.collector->cost);
    plan.reserveNeeded = allocationWithin(set, *plan.cycleResponse);
    plan.memorySafe =
        set.server->reserve.value_or(plan.reserveNeeded) >= plan.reserveNeeded &&
        (!set.heap || set.heap->size >= heapForReserve(set, plan.maxLive, plan.reserveNeeded));
}

void planWithPeriodicCollector(Plan& plan, const TaskSet& set, WorkMeter& meter) {
    if (const Nanoseconds longest = longestCollectorPeriod(set, plan.maxLive); longest > 0) {
        plan.longestPeriod = longest;
    }
    const auto period = set.collector->period ? set.collector->period : plan.longestPeriod;
    schedule(plan, set, period, meter);
    plan.cycleResponse = plan.collector ? plan.collector->response : std::nullopt;
    plan.memorySafe = plan.cycleResponse && *period <= plan.longestPeriod.value_or(0);
}

/// The shortest period at which the collector and all the tasks meet their deadlines.
std::optional<Nanoseconds> shortestCollectorPeriod(const TaskSet& set, WorkMeter& meter) {
    if (!isSchedulable(loadsOf(set, std::nullopt), meter)) {
        return std::nullopt;
    }
    const auto fits = [&](Nanoseconds period) {
        return isSchedulable(loadsOf(set, period), meter);
    };
    // Doubling first keeps the search among short periods, which are quick to analyse.
    constexpr Nanoseconds kLongest = 3600 * kSecond;
    Nanoseconds enough = set.collector->cost;
    while (enough < kLongest && !fits(enough)) {
        enough *= 2;
    }
    return nearestThatWorks(enough / 2, enough, fits);
}

}  // namespace

Plan makePlan(const TaskSet& set, WorkMeter& meter) {
    Plan plan;
    plan.maxLive = maxLiveBytes(set, assignPriorities(set, std::nullopt));
    if (set.server) {
        planWithServer(plan, set, meter);
    } else if (set.collector && allocatesAnything(set)) {
        planWithPeriodicCollector(plan, set, meter);
    } else {
        schedule(plan, set, std::nullopt, meter);
        plan.memorySafe =
            !set.heap || plan.maxLive <= set.heap->size / spacesOf(set.collector->kind);
    }
    return plan;
}

std::optional<Bytes> smallestHeap(const TaskSet& set, WorkMeter& meter) {
    const Bytes maxLive = maxLiveBytes(set, assignPriorities(set, std::nullopt));
    if (set.server) {
        const Nanoseconds response = serverResponse(*set.server, set.collector->cost);
        return heapForReserve(set, maxLive, allocationWithin(set, response));
    }
    if (!allocatesAnything(set)) {
        return maxLive * spacesOf(set.collector->kind);
    }
    const auto period =
        set.collector->period ? set.collector->period : shortestCollectorPeriod(set, meter);
    return period ? std::optional(heapForCollectorPeriod(set, maxLive, *period)) : std::nullopt;
}

}  // namespace rtjvm::analysis
