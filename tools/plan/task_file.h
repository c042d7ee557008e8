#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "analysis/task_set.h"

namespace rtjvm::plan {

inline constexpr std::uint64_t kMaxTaskFileBytes = kMebibyte;

/// A mistake in a task file.
struct TaskFileError : std::runtime_error {
    TaskFileError(std::size_t lineNumber, const std::string& message)
        : std::runtime_error(message), line(lineNumber) {}

    /// From 1.
    std::size_t line;
};

/// Whether the file may leave out the collector's wcet, which then reads as zero.
enum class CollectorCost : std::uint8_t { kRequired, kOptional };

/// Reads the bytes of a task file, in any encoding that decodeText knows. Throws TaskFileError.
analysis::TaskSet parseTaskFile(std::string_view bytes,
                                CollectorCost cost = CollectorCost::kRequired);

}  // namespace rtjvm::plan
