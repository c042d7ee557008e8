#include "trial.h"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "analysis/priorities.h"
#include "flags.h"
#include "process/child.h"
#include "support/files.h"
#include "support/text.h"
#include "vm_run.h"

namespace rtjvm::plan {
namespace {

using Words = std::vector<std::string>;

/// Users' own names stay out of the command line.
std::string threadName(std::size_t index) { return "task " + std::to_string(index); }

void requireRunnable(const analysis::TaskSet& set, const analysis::Plan& plan) {
    if (set.collector && !set.heap) {
        throw std::invalid_argument("--run needs a [heap] with its size");
    }
    if (set.heap && set.heap->size < kSmallestHeap) {
        throw std::invalid_argument("--run needs a heap of at least " + formatSize(kSmallestHeap));
    }
    if (set.collector && set.collector->kind == analysis::CollectorKind::kMarkCompact) {
        throw std::invalid_argument(
            "--run needs a collector that rtjvm has; \"incremental\" has the same bound as "
            "\"mark-compact\"");
    }
    if (needsTooManyPriorities(set, plan)) {
        throw std::invalid_argument(
            "--run has only " +
            std::to_string(analysis::kHighestPriority - analysis::kLowestPriority + 1) +
            " priorities; give several tasks the same one");
    }
}

/// As TaskSetTrial.java reads them.
Words trialArguments(const analysis::TaskSet& set, const analysis::Plan& plan,
                     const TrialMachine& machine) {
    const Nanoseconds alignment = plan.collector ? plan.collector->load.period : 1;
    Words words{
        std::to_string(machine.duration),    std::to_string(std::min(alignment, 3600 * kSecond)),
        std::to_string(machine.cycleDelay),  std::to_string(set.heap ? set.heap->staticLive : 0),
        std::to_string(machine.objectBytes), std::to_string(machine.objectOverhead)};
    for (std::size_t index = 0; index < set.tasks.size(); ++index) {
        const analysis::Task& task = set.tasks[index];
        words.insert(words.end(),
                     {threadName(index), std::to_string(plan.tasks[index].load.priority),
                      std::to_string(task.period), std::to_string(task.deadline()),
                      std::to_string(task.cost - machine.preemptionMargin),
                      std::to_string(set.heap ? task.allocates : 0),
                      task.consumer ? std::to_string(*task.consumer) : "-1"});
    }
    return words;
}

void readStatistics(const std::string& path, std::size_t taskCount, Trial& trial) {
    const nlohmann::json statistics = nlohmann::json::parse(readFile(path));
    const nlohmann::json& threads = statistics.at("threads");
    for (std::size_t index = 0; index < taskCount; ++index) {
        const auto thread = std::find_if(threads.begin(), threads.end(), [&](const auto& each) {
            return each.at("name") == threadName(index);
        });
        trial.tasks.push_back(thread == threads.end()
                                  ? ObservedTask{}
                                  : ObservedTask{thread->at("releases"),
                                                 thread->at("deadline_misses"),
                                                 thread->at("max_response_ns")});
    }
    const nlohmann::json& gc = statistics.at("gc");
    const nlohmann::json& heap = statistics.at("heap");
    trial.longestCycle = gc.at("max_cycle_ns");
    trial.exhaustions = gc.at("forced_completions");
    trial.allocated = heap.at("allocated_bytes");
    trial.maxLive = heap.at("max_live_bytes");
    trial.leastFree = heap.at("min_free_bytes");
}

/// Keeps what happened for `duration` from `start` on, counts time from there, and names the tasks'
/// lanes.
report::RunTrace missionPart(report::RunTrace run, Nanoseconds start, Nanoseconds duration,
                             const analysis::TaskSet& set) {
    const auto shift = [&](std::vector<report::Interval>& spans) {
        std::erase_if(spans, [&](report::Interval span) { return span.start < start; });
        for (report::Interval& span : spans) {
            span = {span.start - start, span.end - start};
        }
    };
    run.duration = duration;
    shift(run.pauses);
    for (report::Point& point : run.freeMemory) {
        point.x -= static_cast<double>(start);
    }
    std::erase_if(run.freeMemory, [&](report::Point point) {
        return point.x < 0 || point.x > static_cast<double>(duration);
    });

    std::vector<report::Lane> lanes;
    const auto keep = [&](const std::string& thread, const std::string& name) {
        const auto lane =
            std::find_if(run.lanes.rbegin(), run.lanes.rend(),
                         [&](const report::Lane& each) { return each.name == thread; });
        if (lane != run.lanes.rend()) {
            report::Lane& kept = lanes.emplace_back(*lane);
            kept.name = name;
            shift(kept.spans);
            for (Nanoseconds& miss : kept.deadlineMisses) {
                miss -= start;
            }
        }
    };
    keep("collector", "collector");
    for (std::size_t index = 0; index < set.tasks.size(); ++index) {
        keep(threadName(index), set.tasks[index].name);
    }
    run.lanes = std::move(lanes);
    return run;
}

}  // namespace

std::int64_t Trial::deadlineMisses() const {
    std::int64_t misses = 0;
    for (const ObservedTask& task : tasks) {
        misses += task.deadlineMisses;
    }
    return misses;
}

Trial runTrial(const analysis::TaskSet& set, const analysis::Plan& plan,
               const TrialOptions& options) {
    requireRunnable(set, plan);
    Trial trial{machineFor(set, plan)};
    trial.machine.duration = options.duration.value_or(trial.machine.duration);

    const process::TemporaryFolder folder;
    const double bytecodeNanos = static_cast<double>(trial.machine.bytecodePicos) / 1000;
    Words flags = vmFlags(set, plan);
    flags.insert(flags.end(),
                 {"--clock=virtual", "--virtual-bytecode=" + std::to_string(bytecodeNanos) + "ns",
                  "--stats=" + folder.file("stats.json")});
    if (options.traced) {
        flags.push_back("--trace=" + folder.file("trace.json"));
    }
    const nlohmann::json result = nlohmann::json::parse(
        runOnVm(options.rtjvm, flags, "TaskSetTrial", trialArguments(set, plan, trial.machine)));

    readStatistics(folder.file("stats.json"), set.tasks.size(), trial);
    trial.cycles = result.at("cycles");
    trial.outOfMemoryErrors = result.at("out_of_memory");
    if (options.traced) {
        trial.trace = missionPart(report::readTrace("observed", folder.file("trace.json")),
                                  result.at("start_ns"), trial.machine.duration, set);
    }
    return trial;
}

}  // namespace rtjvm::plan
