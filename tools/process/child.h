#pragma once

#include <csignal>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "support/units.h"

namespace rtjvm::process {

struct Command {
    /// The program's path, then its arguments. No shell sees them.
    std::vector<std::string> words;
    std::string inputFile = "/dev/null";
    std::optional<Nanoseconds> timeout{};
};

struct Outcome {
    /// As in a shell, 128 plus the number of a fatal signal.
    int exitCode = 0;
    bool timedOut = false;
    Nanoseconds wallTime = 0;
    std::string output;
    std::string errors;
};

/// This process was told to stop while it waited. The child has ended.
struct Interrupted : std::runtime_error {
    explicit Interrupted(int number) : std::runtime_error("interrupted"), signal(number) {}
    int signal;
};

/// While it lives, Ctrl-C and SIGTERM wait for the next call of run(), which throws Interrupted.
/// So temporary files are removed, whenever the signal comes.
class HeldSignals {
public:
    HeldSignals();
    HeldSignals(const HeldSignals&) = delete;
    HeldSignals& operator=(const HeldSignals&) = delete;
    ~HeldSignals();

private:
    sigset_t before_{};
};

/// Runs the command to its end. Throws std::system_error if it cannot start, or Interrupted.
Outcome run(const Command& command);

/// The rtjvm command that stands beside the running program.
std::string rtjvmPath();

/// The words as a shell would need them.
std::string quoteForShell(const std::vector<std::string>& words);

/// A folder that is removed with all that it holds.
class TemporaryFolder {
public:
    TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;
    ~TemporaryFolder();

    [[nodiscard]] std::string file(const std::string& name) const { return path_ + "/" + name; }

private:
    std::string path_;
};

}  // namespace rtjvm::process
