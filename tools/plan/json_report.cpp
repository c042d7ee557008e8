#include "json_report.h"

#include <nlohmann/json.hpp>

#include "flags.h"

namespace rtjvm::plan {
namespace {

using Json = nlohmann::ordered_json;

template <class T>
Json valueOrNull(const std::optional<T>& value) {
    return value ? Json(*value) : Json(nullptr);
}

Json planAsJson(const Findings& findings) {
    const analysis::TaskSet& set = findings.set;
    const analysis::Plan& plan = findings.plan;
    Json json{{"utilization", plan.utilization},
              {"utilization_bound", plan.utilizationBound},
              {"schedulable", plan.schedulable},
              {"memory_safe", plan.memorySafe},
              {"tasks", Json::array()}};
    for (std::size_t index = 0; index < set.tasks.size(); ++index) {
        json["tasks"].push_back({{"name", set.tasks[index].name},
                                 {"response_ns", valueOrNull(plan.tasks[index].response)},
                                 {"priority", plan.tasks[index].load.priority}});
    }
    if (set.collector) {
        if (set.server) {
            json["reserve_needed_bytes"] = plan.reserveNeeded;
        } else {
            json["gc_period_ns"] = valueOrNull(plan.longestPeriod);
        }
        json["gc_response_ns"] = valueOrNull(plan.cycleResponse);
        json["max_live_bytes"] = plan.maxLive;
        json["min_heap_bytes"] = valueOrNull(findings.smallestHeap);
    }
    json["flags"] = plan.safe() ? Json(vmFlags(set, plan)) : Json::array();
    json["remedies"] = Json::array();
    for (const analysis::Remedy& remedy : findings.remedies.options) {
        json["remedies"].push_back(
            {{"advice", remedy.advice}, {"sufficient", findings.remedies.complete}});
    }
    return json;
}

Json trialAsJson(const analysis::TaskSet& set, const Trial& trial) {
    Json json{{"duration_ns", trial.machine.duration},
              {"bytecode_ps", trial.machine.bytecodePicos},
              {"deadline_misses", trial.deadlineMisses()},
              {"out_of_memory", trial.ranOutOfMemory()},
              {"tasks", Json::array()}};
    for (std::size_t index = 0; index < set.tasks.size(); ++index) {
        const ObservedTask& task = trial.tasks[index];
        json["tasks"].push_back({{"name", set.tasks[index].name},
                                 {"response_ns", task.worstResponse},
                                 {"releases", task.releases},
                                 {"deadline_misses", task.deadlineMisses}});
    }
    if (set.heap) {
        json.update({{"gc_cycles", trial.cycles},
                     {"gc_response_ns", trial.longestCycle},
                     {"forced_completions", trial.exhaustions},
                     {"allocated_bytes", trial.allocated},
                     {"max_live_bytes", trial.maxLive},
                     {"min_free_bytes", trial.leastFree}});
    }
    return json;
}

Json fitAsJson(const analysis::Fit& fit, std::size_t samples) {
    return {{"coefficients_ns", fit.coefficients},
            {"r_squared", fit.rSquared},
            {"worst_excess_ns", fit.worstExcess},
            {"samples", samples}};
}

}  // namespace

std::string reportAsJson(const std::optional<Findings>& findings,
                         const std::optional<Calibration>& calibration) {
    Json json{{"format", 1}};
    if (findings) {
        json.update(planAsJson(*findings));
    }
    if (findings && findings->trial) {
        json["observed"] = trialAsJson(findings->set, *findings->trial);
    }
    if (calibration) {
        json["calibration"] = {
            {"collector", nameOf(calibration->kind)},
            {"clock", calibration->virtualClock ? "virtual" : "real"},
            {"cycle", fitAsJson(calibration->cycle, calibration->cycleSamples)},
            {"mutator", fitAsJson(calibration->mutator, calibration->mutatorSamples)},
            {"gc_wcet_ns", valueOrNull(calibration->suppliedCost)}};
    }
    return json.dump(1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace rtjvm::plan
