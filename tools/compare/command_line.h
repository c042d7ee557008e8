#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "support/units.h"

namespace rtjvm::compare {

/// What the user asked for. docs/comparing.md gives the flags.
struct Request {
    std::vector<std::string> collectors;
    std::vector<std::uint64_t> heaps;
    std::vector<std::string> barriers;
    std::vector<std::string> schedules;
    /// Passed only to the schedules that take them.
    std::optional<Nanoseconds> gcPeriod;
    std::optional<Nanoseconds> gcBudget;
    bool findSmallestHeap = false;

    int runs = 3;
    std::optional<Nanoseconds> timeout;
    std::string inputFile = "/dev/null";
    std::vector<std::string> vmArguments;

    std::string ignoredLines;
    bool anyOrder = false;
    bool strict = false;
    std::string jsonFile;
    std::string htmlFile;
};

/// Gives nothing if it only had to print the help. Throws std::invalid_argument for a mistake.
std::optional<Request> parseCommandLine(int argc, const char* const* argv);

}  // namespace rtjvm::compare
