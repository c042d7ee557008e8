#include "analysis/priorities.h"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>

namespace rtjvm::analysis {
namespace {

/// Tasks have even ranks, which leaves the collector an odd one wherever it belongs.
using Rank = std::int64_t;

std::vector<Rank> rankTasks(const std::vector<Task>& tasks) {
    std::vector<std::size_t> order(tasks.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](std::size_t left, std::size_t right) {
        return std::pair(tasks[left].deadline(), left) < std::pair(tasks[right].deadline(), right);
    });
    std::vector<Rank> ranks(tasks.size());
    for (std::size_t place = 0; place < order.size(); ++place) {
        const int byDeadline = -static_cast<int>(place);
        ranks[order[place]] = Rank{2} * tasks[order[place]].priority.value_or(byDeadline);
    }
    return ranks;
}

Rank rankCollector(const std::vector<Task>& tasks, const std::vector<Rank>& ranks,
                   Nanoseconds period) {
    Rank rank = *std::max_element(ranks.begin(), ranks.end()) + 1;
    for (std::size_t index = 0; index < tasks.size(); ++index) {
        if (tasks[index].deadline() <= period) {
            rank = std::min(rank, ranks[index] - 1);
        }
    }
    return rank;
}

/// Nothing if one is out of rtjvm's range, or there is no free level for the collector.
std::optional<std::vector<int>> ownNumbers(const std::vector<Rank>& ranks) {
    const auto isTaken = [&](Rank rank) {
        return std::count(ranks.begin(), ranks.end(), rank) > 0;
    };
    std::vector<int> priorities;
    for (Rank rank : ranks) {
        if (rank % 2 != 0) {
            rank += isTaken(rank - 1) ? 1 : -1;
            if (isTaken(rank)) {
                return std::nullopt;
            }
        }
        if (rank / 2 < kLowestPriority || rank / 2 > kHighestPriority) {
            return std::nullopt;
        }
        priorities.push_back(static_cast<int>(rank / 2));
    }
    return priorities;
}

std::vector<int> consecutiveNumbers(const std::vector<Rank>& ranks) {
    std::vector<Rank> levels = ranks;
    std::sort(levels.begin(), levels.end());
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
    std::vector<int> priorities;
    for (const Rank rank : ranks) {
        const auto level = std::lower_bound(levels.begin(), levels.end(), rank) - levels.begin();
        priorities.push_back(kLowestPriority + static_cast<int>(level));
    }
    return priorities;
}

}  // namespace

std::vector<int> assignPriorities(const TaskSet& set, std::optional<Nanoseconds> collectorPeriod) {
    std::vector<Rank> ranks = rankTasks(set.tasks);
    if (collectorPeriod) {
        ranks.push_back(rankCollector(set.tasks, ranks, *collectorPeriod));
    }
    return ownNumbers(ranks).value_or(consecutiveNumbers(ranks));
}

}  // namespace rtjvm::analysis
