#include "flags.h"

#include <algorithm>
#include <cmath>

#include "analysis/memory_bounds.h"
#include "analysis/priorities.h"

namespace rtjvm::plan {

using analysis::Bytes;

// The thesis's reserve covers the releases that come during a cycle. Those that came just before it
// may not have allocated yet, and rtjvm looks at the free memory only once for each buffer.
Bytes startingReserve(const analysis::TaskSet& set, const analysis::Plan& plan) {
    const Bytes given = set.server->reserve.value_or(plan.reserveNeeded);
    if (!plan.memorySafe) {
        return given;
    }
    const Bytes buffers = std::clamp(set.heap->size / 128, kKibibyte, 32 * kKibibyte);
    return std::max(given, plan.reserveNeeded + analysis::allocationPending(set) + buffers);
}

std::vector<std::string> vmFlags(const analysis::TaskSet& set, const analysis::Plan& plan) {
    if (!set.heap || set.collector->kind == analysis::CollectorKind::kMarkCompact) {
        return {};
    }
    std::vector<std::string> flags{std::string("--gc=") + nameOf(set.collector->kind),
                                   "-Xmx" + exactSize(std::max(set.heap->size, kSmallestHeap))};
    if (set.server) {
        const double share = static_cast<double>(startingReserve(set, plan)) /
                             static_cast<double>(set.heap->size) *
                             static_cast<double>(spacesOf(set.collector->kind));
        const auto percent = static_cast<int>(std::ceil(std::min(share, 1.0) * 100));
        flags.insert(flags.end(),
                     {"--gc-schedule=sporadic", "--gc-budget=" + exactTime(set.server->budget),
                      "--gc-period=" + exactTime(set.server->period),
                      "--gc-threshold=" + std::to_string(percent)});
    } else if (plan.collector) {
        const analysis::Load& load = plan.collector->load;
        flags.insert(flags.end(),
                     {"--gc-schedule=periodic", "--gc-period=" + exactTime(load.period),
                      "--gc-priority=" + std::to_string(load.priority)});
    }
    return flags;
}

bool needsTooManyPriorities(const analysis::TaskSet& set, const analysis::Plan& plan) {
    const auto isTooHigh = [](const analysis::Timing& timing) {
        return timing.load.priority > analysis::kHighestPriority;
    };
    return std::any_of(plan.tasks.begin(), plan.tasks.end(), isTooHigh) ||
           (plan.collector && !set.server && isTooHigh(*plan.collector));
}

}  // namespace rtjvm::plan
