#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "vm/options.h"

namespace rtjvm::launcher {

/// What the user asked for, before any file but an @argfile has been looked at.
struct CommandLine {
    enum class Action : std::uint8_t { kRun, kHelp, kVersion, kVersionToOutput, kApiPath };

    Action action = Action::kRun;
    bool showVersion = false;
    /// A class name, a class file or, with `isJar`, a jar.
    std::string target;
    bool isJar = false;
    std::optional<std::string> classPath;
    /// Options that have no effect, which deserve a warning.
    std::vector<std::string> ignored;
    /// All but the main class, the class path and the library.
    Options options;
};

/// `words` does not include the command's own name. Throws UsageError.
CommandLine parseCommandLine(std::span<const std::string> words);

std::string helpText();

}  // namespace rtjvm::launcher
