#pragma once

#include <stdexcept>

namespace rtjvm::launcher {

/// The command line is wrong. The message says how, and the exit code is 2.
class UsageError : public std::invalid_argument {
public:
    using std::invalid_argument::invalid_argument;
};

}  // namespace rtjvm::launcher
