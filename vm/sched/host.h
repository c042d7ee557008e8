#pragma once

namespace rtjvm {

struct Options;

/// Asks the operating system for what --cpu, --fifo and --lock-memory name, and for prompt timers.
/// Throws std::runtime_error, saying what privilege is missing.
void configureHost(const Options& options);

}  // namespace rtjvm
