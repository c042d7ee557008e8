#pragma once

#include <optional>
#include <vector>

#include "analysis/task_set.h"

namespace rtjvm::analysis {

/// rtjvm's real-time priorities, but for the top one, from which a trial is supervised.
inline constexpr int kLowestPriority = 11;
inline constexpr int kHighestPriority = 249;

/// The priority of each task and then, if it has a period, of the periodic collector.
///
/// Tasks without priorities are ranked by deadline, and by their order in the set among equals.
/// The collector goes below every task whose deadline is no longer than its period. The set's own
/// numbers are kept if rtjvm can use them; otherwise the levels count up from kLowestPriority.
std::vector<int> assignPriorities(const TaskSet& set, std::optional<Nanoseconds> collectorPeriod);

}  // namespace rtjvm::analysis
