#include "experiment.h"

#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "support/text.h"

namespace rtjvm::compare {
namespace {

constexpr const char* kStatisticsFile = "statistics.json";
constexpr const char* kTraceFile = "trace.json";

/// On a terminal each message takes the place of the one before, and an empty one clears the line.
void showProgress(const std::string& message) {
    if (isatty(STDERR_FILENO) != 0) {
        std::fprintf(stderr, "\r\x1b[K%s", message.c_str());
    } else if (!message.empty()) {
        std::fprintf(stderr, "%s\n", message.c_str());
    }
}

/// An uncaught exception, or else the last line that is not part of a stack trace.
std::string complaintIn(const std::string& errors) {
    constexpr std::size_t kLongest = 300;
    std::string_view complaint;
    for (const std::string_view line : split(errors, '\n')) {
        if (!line.empty() && line.front() != '\t' && !complaint.starts_with("Exception in")) {
            complaint = line;
        }
    }
    return std::string(complaint.substr(0, kLongest));
}

Nanoseconds longestPauseOf(const Run& run) {
    return run.statistics ? run.statistics->longestPause : -1;
}

}  // namespace

std::string Configuration::collectorName() const {
    return concat(
        {collector, barrier.empty() ? "" : " ", barrier, schedule.empty() ? "" : " ", schedule});
}

std::string Configuration::name() const {
    return collectorName() + (heap ? ", " + formatSize(*heap) : "");
}

std::optional<std::uint64_t> heapOf(const Configuration& configuration, const Run& run) {
    return configuration.heap || !run.statistics ? configuration.heap : run.statistics->heapBytes;
}

Experiment::Experiment(const Request& request)
    : request_(request), outputCheck_(request.ignoredLines, request.anyOrder) {}

std::vector<Row> Experiment::perform() {
    std::vector<Row> rows = planRows();
    const std::string total = std::to_string(rows.size() * request_.runs);
    std::size_t started = 0;
    // The configurations take turns, so that a change in the host's load falls on all alike.
    for (int round = 0; round < request_.runs; ++round) {
        for (std::size_t index = 0; index < rows.size(); ++index) {
            showProgress(concat({"[", std::to_string(++started), "/", total, "] ",
                                 rows[index].configuration.name()}));
            measure(rows[index], index);
        }
    }
    showProgress("");
    return rows;
}

std::vector<Configuration> Experiment::collectorVariants() const {
    const auto orDefault = [](const std::vector<std::string>& choices) {
        return choices.empty() ? std::vector<std::string>{""} : choices;
    };
    std::vector<Configuration> variants;
    for (const std::string& collector : request_.collectors) {
        if (collector == "mark-sweep") {
            // It stops the world, so it has neither a colour barrier nor a schedule.
            variants.push_back({collector, "", ""});
            continue;
        }
        for (const std::string& barrier : orDefault(request_.barriers)) {
            for (const std::string& schedule : orDefault(request_.schedules)) {
                variants.push_back({collector, barrier, schedule});
            }
        }
    }
    return variants;
}

std::vector<Row> Experiment::planRows() {
    std::vector<Row> rows;
    for (const Configuration& variant : collectorVariants()) {
        if (request_.findSmallestHeap || request_.heaps.empty()) {
            Configuration& first = rows.emplace_back(Row{variant}).configuration;
            first.heap = request_.findSmallestHeap ? smallestHeap(variant) : std::nullopt;
            first.isSmallestHeap = first.heap.has_value();
        }
        for (const std::uint64_t heap : request_.heaps) {
            rows.emplace_back(Row{variant}).configuration.heap = heap;
        }
    }
    return rows;
}

/// Doubles the heap until the program works, then bisects to within 2%. Nothing if it fails even
/// in a heap that grows freely.
std::optional<std::uint64_t> Experiment::smallestHeap(Configuration configuration) {
    constexpr std::uint64_t kFirstTry = 64 * kKibibyte;
    constexpr std::uint64_t kLastTry = 16 * kGibibyte;
    constexpr std::uint64_t kPrecision = 64;
    const auto worksIn = [&](std::optional<std::uint64_t> heap) {
        configuration.heap = heap;
        showProgress("[search] " + configuration.name());
        return launch(configuration, false).worked();
    };
    if (!worksIn(std::nullopt)) {
        return std::nullopt;
    }
    std::uint64_t tooSmall = 0;
    std::uint64_t enough = kFirstTry;
    for (; !worksIn(enough); enough *= 2) {
        if (enough >= kLastTry) {
            return std::nullopt;
        }
        tooSmall = enough;
    }
    while (enough - tooSmall > std::max(enough / kPrecision, kKibibyte)) {
        const std::uint64_t middle = (tooSmall + enough) / 2;
        (worksIn(middle) ? enough : tooSmall) = middle;
    }
    return enough;
}

void Experiment::measure(Row& row, std::size_t index) {
    const Run run = launch(row.configuration, true);
    const bool worstSoFar = std::all_of(row.runs.begin(), row.runs.end(), [&](const Run& earlier) {
        return longestPauseOf(earlier) < longestPauseOf(run);
    });
    const std::string kept = folder_.file(std::to_string(index) + "-" + kTraceFile);
    if (worstSoFar && std::rename(folder_.file(kTraceFile).c_str(), kept.c_str()) == 0) {
        row.traceFile = kept;
    }
    row.runs.push_back(run);
}

std::vector<std::string> Experiment::vmOptions(const Configuration& configuration) const {
    std::vector<std::string> options;
    const auto add = [&](const char* flag, const std::string& value) {
        if (!value.empty()) {
            options.push_back(flag + value);
        }
    };
    add("--gc=", configuration.collector);
    add("--barrier=", configuration.barrier);
    add("--gc-schedule=", configuration.schedule);
    add("-Xmx", configuration.heap ? exactSize(*configuration.heap) : "");
    if (configuration.schedule == "periodic" || configuration.schedule == "sporadic") {
        add("--gc-period=", request_.gcPeriod ? exactTime(*request_.gcPeriod) : "");
        add("--gc-budget=", request_.gcBudget ? exactTime(*request_.gcBudget) : "");
    }
    return options;
}

Run Experiment::launch(const Configuration& configuration, bool measured) {
    std::remove(folder_.file(kStatisticsFile).c_str());
    std::remove(folder_.file(kTraceFile).c_str());
    std::vector<std::string> words = vmOptions(configuration);
    words.insert(words.begin(), {process::rtjvmPath(), "--stats=" + folder_.file(kStatisticsFile)});
    if (measured && !request_.htmlFile.empty()) {
        words.push_back("--trace=" + folder_.file(kTraceFile));
    }
    words.insert(words.end(), request_.vmArguments.begin(), request_.vmArguments.end());
    const process::Outcome outcome = process::run({words, request_.inputFile, request_.timeout});

    Run run;
    run.exitCode = outcome.exitCode;
    run.timedOut = outcome.timedOut;
    // Any thread but main can die of it and leave the exit code at 0.
    run.outOfMemory = outcome.errors.find("java.lang.OutOfMemoryError") != std::string::npos;
    run.complaint = complaintIn(outcome.errors);
    run.statistics = readStatistics(folder_.file(kStatisticsFile));
    if (measured && run.worked()) {
        run.difference = outputCheck_.difference(outcome.output);
    }
    return run;
}

}  // namespace rtjvm::compare
