#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "support/units.h"

namespace rtjvm::compare {

struct Row;

/// The figures of --stats that the table shows.
struct Statistics {
    Nanoseconds time = 0;
    std::uint64_t heapBytes = 0;
    std::int64_t cycles = 0;
    std::int64_t forcedCompletions = 0;
    std::int64_t deadlineMisses = 0;
    Nanoseconds medianPause = 0;
    Nanoseconds pause99 = 0;
    Nanoseconds pause999 = 0;
    Nanoseconds longestPause = 0;
    Nanoseconds longestPauseCpu = 0;
    /// The whole file.
    std::string json;
};

/// Nothing if the VM ended without writing them.
std::optional<Statistics> readStatistics(const std::string& path);

/// The text of --json: one entry for each run.
std::string runsAsJson(std::span<const Row> rows);

}  // namespace rtjvm::compare
