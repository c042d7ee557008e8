#include "measurements.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>

#include "report/run_charts.h"
#include "support/text.h"

namespace rtjvm::plan {
namespace {

std::string significant(double value) {
    std::array<char, 32> text{};
    std::snprintf(text.data(), text.size(), std::abs(value) < 1000 ? "%.4g" : "%.0f", value);
    return text.data();
}

std::string counted(std::int64_t count, std::string_view noun) {
    return concat({std::to_string(count), " ", noun, count == 1 ? "" : "s"});
}

report::Table trialTable(const Findings& findings) {
    const auto bound = [](std::optional<Nanoseconds> time) {
        return time ? formatTime(*time) : "late";
    };
    const Trial& trial = *findings.trial;
    report::Table table{{"worst case", "predicted", "observed", "releases", "misses"}, {}};
    for (std::size_t index = 0; index < trial.tasks.size(); ++index) {
        const ObservedTask& task = trial.tasks[index];
        table.rows.push_back(
            {findings.set.tasks[index].name, bound(findings.plan.tasks[index].response),
             task.worstResponse > 0 ? formatTime(task.worstResponse) : "unfinished",
             std::to_string(task.releases), std::to_string(task.deadlineMisses)});
    }
    if (findings.plan.collector) {
        table.rows.push_back({"(a cycle)", bound(findings.plan.cycleResponse),
                              formatTime(trial.longestCycle), std::to_string(trial.cycles), ""});
        table.rows.push_back(
            {"(live data)", formatSize(findings.plan.maxLive), formatSize(trial.maxLive), "", ""});
    }
    return table;
}

std::string trialOutcome(const Findings& findings) {
    const Trial& trial = *findings.trial;
    const std::int64_t misses = trial.deadlineMisses();
    std::string text = concat({"In ", formatTime(trial.machine.duration), " on the virtual clock, ",
                               misses == 0 ? "no deadline" : counted(misses, "deadline"),
                               misses > 1 ? " were" : " was", " missed."});
    if (trial.ranOutOfMemory()) {
        text += concat({" Memory ran out: tasks had to wait for ",
                        counted(trial.exhaustions, "forced cycle"),
                        trial.outOfMemoryErrors > 0
                            ? ", and got " + counted(trial.outOfMemoryErrors, "OutOfMemoryError")
                            : "",
                        "."});
    } else if (findings.set.heap) {
        text += concat({" The tasks allocated ", formatSize(trial.allocated), ", and at least ",
                        formatSize(trial.leastFree), " was always free."});
    }
    if (findings.plan.collector && !trial.ranOutOfMemory() &&
        trial.allocated < findings.set.heap->size) {
        text +=
            " That is less than the heap holds; a longer --duration would say more about memory.";
    }
    if (findings.plan.safe() != trial.succeeded()) {
        text += trial.succeeded() ? " This run did not meet the worst case."
                                  : " That contradicts the analysis: do not rely on this plan.";
    }
    return text;
}

void reportFit(Document& document, std::string_view subject, const analysis::Fit& fit,
               std::size_t samples, const std::vector<std::string>& inputs) {
    std::string formula = concat({subject, " = ", significant(fit.coefficients.front()), " ns"});
    for (std::size_t index = 0; index < inputs.size(); ++index) {
        const double coefficient = fit.coefficients[index + 1];
        formula += concat({coefficient < 0 ? " - " : " + ", significant(std::abs(coefficient)),
                           " ns * ", inputs[index]});
    }
    document.code(formula);
    document.paragraph(concat({"R squared is ", significant(fit.rSquared), " over ",
                               std::to_string(samples), " samples, none of which is more than ",
                               formatTime(std::llround(fit.worstExcess)), " above the fit."}));
}

}  // namespace

void reportTrial(Document& document, const Findings& findings) {
    const Trial& trial = *findings.trial;
    document.heading("Trial run");
    document.table(trialTable(findings));
    document.paragraph(trialOutcome(findings));
    if (trial.machine.bytecodePicos < kUsualBytecodePicos) {
        document.paragraph(
            concat({"A bytecode took ",
                    significant(static_cast<double>(trial.machine.bytecodePicos) / 1000),
                    " ns, not the usual 2 ns, to be sure that the VM's own work fits in the "
                    "shortest wcet. "
                    "Check that your machine achieves these costs."}));
    }
    if (trial.trace) {
        if (findings.set.heap) {
            document.page().chart(report::freeMemoryChart({&*trial.trace, 1}));
        }
        report::addTimelines(document.page(), *trial.trace);
    }
}

void reportCalibration(Document& document, const Calibration& calibration) {
    document.heading("Calibration");
    document.paragraph(
        concat({"The ", nameOf(calibration.kind), " collector on ",
                calibration.virtualClock ? "the virtual clock" : "this machine",
                ", with objects of ", std::to_string(kCalibrationObjectBytes), " bytes:"}));
    reportFit(document, "cycle", calibration.cycle, calibration.cycleSamples,
              {"heap bytes", "live objects", "garbage objects"});
    document.paragraph("What a task loses during a cycle, which its wcet must include:");
    reportFit(document, "overhead", calibration.mutator, calibration.mutatorSamples,
              {"objects allocated", "references stored"});
    constexpr double kPoorFit = 0.7;
    if (!calibration.virtualClock &&
        std::min(calibration.cycle.rSquared, calibration.mutator.rSquared) < kPoorFit) {
        document.paragraph("That is a poor fit. Measure again while the machine is quiet.");
    }
    if (calibration.suppliedCost) {
        document.paragraph(concat({"The file gives no wcet for the collector, so the plan uses ",
                                   formatTime(*calibration.suppliedCost),
                                   ": twice the fit for a full heap, its error included."}));
    }
}

}  // namespace rtjvm::plan
