#pragma once

// The options that are rtjvm's own, such as --gc and --clock.

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace rtjvm {
struct Options;
}

namespace rtjvm::launcher {

bool vmFlagTakesValue(std::string_view name);

/// Each word is "--name" or "--name=value". A later one wins. Throws UsageError.
void applyVmFlags(std::span<const std::string> words, Options& options);

std::string vmFlagsHelp();

/// Reads the size that `option` was given. Throws UsageError.
std::uint64_t positiveSize(std::string_view option, std::string_view text);

}  // namespace rtjvm::launcher
