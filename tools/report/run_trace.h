#pragma once

#include <string>
#include <vector>

#include "report/figures.h"

namespace rtjvm::report {

/// What happened in one run of the VM. Every list is in order of time.
struct RunTrace {
    std::string name;
    Nanoseconds duration = 0;
    /// They do not overlap.
    std::vector<Interval> pauses{};
    /// Bytes, by nanosecond.
    std::vector<Point> freeMemory{};
    /// The pauses first, then when each thread ran.
    std::vector<Lane> lanes{};
};

/// Reads a file that --trace wrote, an event at a time. Throws std::exception with the cause.
RunTrace readTrace(std::string name, const std::string& path);

}  // namespace rtjvm::report
