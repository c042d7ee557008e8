#pragma once

// Exact response-time analysis for fixed priorities on one processor. The planner and the
// feasibility methods of javax.realtime share it.

#include <cstddef>
#include <optional>
#include <span>

#include "support/units.h"
#include "support/work.h"

namespace rtjvm::analysis {

/// A periodic or sporadic task, as the processor sees it.
struct Load {
    Nanoseconds cost = 0;
    /// Positive: the period, or the least time between arrivals.
    Nanoseconds period = 0;
    /// May be longer than the period.
    Nanoseconds deadline = 0;
    /// The longest that less urgent tasks can hold this one up.
    Nanoseconds blocking = 0;
    /// Higher is more urgent. Tasks of equal priority are taken to delay each other.
    int priority = 0;
};

/// The worst time from a release of `loads[index]` to its completion, or nothing if that is past
/// its deadline. A task whose busy period takes more than kMaxResponseTerms terms to work out
/// counts as late. It charges the meter, so `loads` must outlast a poll.
std::optional<Nanoseconds> responseTime(std::span<const Load> loads, std::size_t index,
                                        WorkMeter& meter);

inline constexpr std::int64_t kMaxResponseTerms = 10'000'000;

/// Whether every task meets its deadline.
bool isSchedulable(std::span<const Load> loads, WorkMeter& meter);

}  // namespace rtjvm::analysis
