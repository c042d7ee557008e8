#include "statistics.h"

#include <nlohmann/json.hpp>

#include "experiment.h"
#include "support/files.h"

namespace rtjvm::compare {
namespace {

using Json = nlohmann::ordered_json;

Json runAsJson(const Configuration& configuration, const Run& run) {
    Json entry = {{"collector", configuration.collector},
                  {"heap_bytes", nullptr},
                  {"exit_code", run.exitCode},
                  {"stats", run.statistics ? Json::parse(run.statistics->json) : Json()},
                  {"timed_out", run.timedOut},
                  {"output_differs", !run.difference.empty()}};
    if (const std::optional<std::uint64_t> heap = heapOf(configuration, run)) {
        entry["heap_bytes"] = *heap;
    }
    if (!configuration.barrier.empty()) {
        entry["barrier"] = configuration.barrier;
    }
    if (!configuration.schedule.empty()) {
        entry["schedule"] = configuration.schedule;
    }
    if (configuration.isSmallestHeap) {
        entry["smallest_heap"] = true;
    }
    return entry;
}

}  // namespace

std::optional<Statistics> readStatistics(const std::string& path) {
    if (!canonicalPath(path)) {
        return std::nullopt;
    }
    Statistics statistics;
    statistics.json = readFile(path, kGibibyte);
    const Json root = Json::parse(statistics.json);
    const Json& gc = root.at("gc");
    const Json& pauses = gc.at("pause_ns");
    statistics.time = root.at("wall_ns");
    statistics.heapBytes = root.at("heap").at("size_bytes");
    statistics.cycles = gc.at("cycles");
    statistics.forcedCompletions = gc.at("forced_completions");
    statistics.medianPause = pauses.at("p50");
    statistics.pause99 = pauses.at("p99");
    statistics.pause999 = pauses.at("p999");
    statistics.longestPause = pauses.at("max");
    statistics.longestPauseCpu = gc.at("pause_cpu_ns").at("max");
    for (const Json& thread : root.at("threads")) {
        statistics.deadlineMisses += thread.at("deadline_misses").get<std::int64_t>();
    }
    return statistics;
}

std::string runsAsJson(std::span<const Row> rows) {
    Json runs = Json::array();
    for (const Row& row : rows) {
        for (const Run& run : row.runs) {
            runs.push_back(runAsJson(row.configuration, run));
        }
    }
    return Json{{"format", 1}, {"runs", runs}}.dump(2) + "\n";
}

}  // namespace rtjvm::compare
