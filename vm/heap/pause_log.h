#pragma once

#include <cstdint>
#include <memory>

#include "support/histogram.h"
#include "vm/clock.h"

namespace rtjvm {

class Scheduler;

/// Times the collector's steps and pauses, for the statistics and the trace.
class PauseLog {
public:
    struct Distributions {
        Histogram wall;
        Histogram cpu;
    };

    /// Distributions cost two system calls for each pause, so they are kept only if `detailed`.
    PauseLog(Scheduler& scheduler, bool detailed);

    /// Does nothing if a pause is open already.
    void open();
    /// Does nothing if none is.
    void close();

    [[nodiscard]] std::uint64_t count() const { return count_; }
    [[nodiscard]] Nanos total() const { return total_; }
    [[nodiscard]] Nanos longest() const { return longest_; }

    /// The longest pause since the last call.
    Nanos takeRecentLongest();

    /// Null unless detailed.
    [[nodiscard]] const Distributions* distributions() const { return distributions_.get(); }

private:
    [[nodiscard]] bool measuresCpu() const;

    Scheduler& scheduler_;
    std::unique_ptr<Distributions> distributions_;
    Nanos start_ = kNever;
    Nanos cpuAtStart_ = 0;
    std::uint64_t count_ = 0;
    Nanos total_ = 0;
    Nanos longest_ = 0;
    Nanos recentLongest_ = 0;
};

}  // namespace rtjvm
