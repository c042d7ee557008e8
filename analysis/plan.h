#pragma once

#include <optional>
#include <stdexcept>
#include <vector>

#include "analysis/response_time.h"
#include "analysis/task_set.h"
#include "support/work.h"

namespace rtjvm::analysis {

struct Timing {
    Load load;
    /// Nothing if it is past the deadline.
    std::optional<Nanoseconds> response;
};

/// What the analysis finds for a task set.
struct Plan {
    /// In the set's order.
    std::vector<Timing> tasks;
    /// The periodic collector or the server, if the set needs one and has room for it.
    std::optional<Timing> collector;

    /// Liu and Layland's test, counting the collector. It is for information: responses decide.
    double utilization = 0;
    double utilizationBound = 0;

    Bytes maxLive = 0;
    /// For a periodic collector. Nothing if no period is safe, or if nothing is allocated.
    std::optional<Nanoseconds> longestPeriod;
    /// The longest time from the start of a cycle to its end.
    std::optional<Nanoseconds> cycleResponse;
    /// For a server.
    Bytes reserveNeeded = 0;

    bool schedulable = false;
    bool memorySafe = false;

    [[nodiscard]] bool safe() const { return schedulable && memorySafe; }
};

/// The set must have a task.
Plan makePlan(const TaskSet& set, WorkMeter& meter);

/// The smallest heap that is enough, whatever the set gives as the size. Nothing if the processor
/// has no time for the collector at any period. The set must have a collector.
std::optional<Bytes> smallestHeap(const TaskSet& set, WorkMeter& meter);

struct TooMuchWork : std::runtime_error {
    TooMuchWork()
        : std::runtime_error(
              "the response times take too long to work out; bring the utilisation further below "
              "100%, or the periods closer together") {}
};

/// A meter that throws TooMuchWork after a few seconds' worth.
class LimitedMeter final : public WorkMeter {
public:
    LimitedMeter() { countdown = kLimit; }
    void poll() override { throw TooMuchWork(); }

private:
    static constexpr Work kLimit = 2'000'000'000;
};

}  // namespace rtjvm::analysis
