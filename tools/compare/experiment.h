#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "command_line.h"
#include "output_check.h"
#include "process/child.h"
#include "statistics.h"

namespace rtjvm::compare {

/// One way to run the program. What is empty is left to the VM.
struct Configuration {
    std::string collector;
    std::string barrier;
    std::string schedule;
    std::optional<std::uint64_t> heap{};
    bool isSmallestHeap = false;

    /// Such as "incremental steele".
    [[nodiscard]] std::string collectorName() const;
    /// Such as "incremental steele, 64 MB".
    [[nodiscard]] std::string name() const;
};

struct Run {
    int exitCode = 0;
    bool timedOut = false;
    bool outOfMemory = false;
    /// The line of standard error that best explains a failure.
    std::string complaint;
    /// How the output of a run that worked differs from the first such run's, if it does.
    std::string difference;
    std::optional<Statistics> statistics;

    [[nodiscard]] bool worked() const { return exitCode == 0 && !outOfMemory; }
};

/// The size that was asked for, or else the size that the VM reported.
std::optional<std::uint64_t> heapOf(const Configuration& configuration, const Run& run);

struct Row {
    Configuration configuration;
    std::vector<Run> runs{};
    /// Under --html, the trace of the run with the longest pause.
    std::string traceFile{};
};

/// Runs the program in every configuration that was asked for.
class Experiment {
public:
    explicit Experiment(const Request& request);

    /// The rows' trace files last as long as this object.
    std::vector<Row> perform();

private:
    [[nodiscard]] std::vector<Configuration> collectorVariants() const;
    [[nodiscard]] std::vector<std::string> vmOptions(const Configuration& configuration) const;
    std::vector<Row> planRows();
    std::optional<std::uint64_t> smallestHeap(Configuration configuration);
    void measure(Row& row, std::size_t index);
    Run launch(const Configuration& configuration, bool measured);

    const Request& request_;
    OutputCheck outputCheck_;
    process::TemporaryFolder folder_;
};

}  // namespace rtjvm::compare
