#include "analysis/response_time.h"

#include <algorithm>
#include <cstdint>

namespace rtjvm::analysis {
namespace {

/// Holds any product of two times, so nothing here overflows.
__extension__ using WideTime = __int128;

/// At least one. Nearly every window fits 64 bits, where dividing is several times quicker.
WideTime releasesWithin(WideTime window, Nanoseconds period) {
    const WideTime last = std::max<WideTime>(window - 1, 0);
    return 1 + (last <= INT64_MAX ? static_cast<Nanoseconds>(last) / period : last / period);
}

class BusyPeriod {
public:
    BusyPeriod(std::span<const Load> loads, std::size_t index, WorkMeter& meter)
        : loads_(loads), task_(loads[index]), meter_(meter) {}

    // When a deadline is longer than the period, a release may still be running when the next one
    // comes, and the worst response may belong to any release before the processor next idles.
    std::optional<Nanoseconds> worstResponse() {
        WideTime worst = 0;
        WideTime end = 0;
        for (WideTime earlier = 0;; ++earlier) {
            const WideTime release = earlier * task_.period;
            const WideTime own = task_.blocking + (earlier + 1) * task_.cost;
            if (!findEnd(own, release + task_.deadline, end)) {
                return std::nullopt;
            }
            worst = std::max(worst, end - release);
            if (end <= release + task_.period) {
                return static_cast<Nanoseconds>(worst);
            }
        }
    }

private:
    /// Raises `end` to the least time by which `own` and all that preempts it are done.
    bool findEnd(WideTime own, WideTime limit, WideTime& end) {
        end = std::max(end, own);
        while (end <= limit && terms_ <= kMaxResponseTerms) {
            const WideTime demand = own + interference(end, limit);
            if (demand <= end) {
                return true;
            }
            end = demand;
        }
        return false;
    }

    /// Stops adding once it is past `limit`. Even a task that costs nothing waits its turn.
    WideTime interference(WideTime window, WideTime limit) {
        constexpr Work kWorkPerTerm = 8;
        WideTime sum = 0;
        for (const Load& other : loads_) {
            if (&other != &task_ && other.priority >= task_.priority && sum <= limit) {
                sum += releasesWithin(window, other.period) * other.cost;
            }
            ++terms_;
            meter_.charge(kWorkPerTerm);
        }
        return sum;
    }

    std::span<const Load> loads_;
    const Load& task_;
    WorkMeter& meter_;
    std::int64_t terms_ = 0;
};

}  // namespace

std::optional<Nanoseconds> responseTime(std::span<const Load> loads, std::size_t index,
                                        WorkMeter& meter) {
    return BusyPeriod(loads, index, meter).worstResponse();
}

bool isSchedulable(std::span<const Load> loads, WorkMeter& meter) {
    for (std::size_t index = 0; index < loads.size(); ++index) {
        if (!responseTime(loads, index, meter)) {
            return false;
        }
    }
    return true;
}

}  // namespace rtjvm::analysis
