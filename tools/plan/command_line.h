#pragma once

#include <optional>
#include <string>

#include "support/units.h"

namespace rtjvm::plan {

struct Request {
    /// Empty only with `calibrate`.
    std::string taskFile;
    std::string htmlFile;
    bool json = false;
    bool run = false;
    bool calibrate = false;
    bool calibrateOnVirtualClock = false;
    std::optional<Nanoseconds> duration;
    std::optional<Nanoseconds> gcPeriod;
};

/// Nothing if the help was asked for, and has been printed. Throws std::invalid_argument.
std::optional<Request> parseCommandLine(int argc, const char* const* argv);

}  // namespace rtjvm::plan
