// rtjvm-plan: works out whether periodic tasks meet their deadlines in a given heap.

#include <cstdio>
#include <optional>

#include "command_line.h"
#include "explanation.h"
#include "json_report.h"
#include "measurements.h"
#include "process/child.h"
#include "support/files.h"
#include "support/text.h"
#include "task_file.h"

namespace rtjvm::plan {
namespace {

analysis::TaskSet loadTaskSet(const Request& request) {
    analysis::TaskSet set;
    try {
        set =
            parseTaskFile(readFile(request.taskFile, kMaxTaskFileBytes),
                          request.calibrate ? CollectorCost::kOptional : CollectorCost::kRequired);
    } catch (const TaskFileError& error) {
        throw std::invalid_argument(
            concat({request.taskFile, ":", std::to_string(error.line), ": ", error.what()}));
    }
    if (request.gcPeriod) {
        if (!set.heap || set.server) {
            throw std::invalid_argument("--gc-period needs a file with a [heap] and no [server]");
        }
        set.collector->period = request.gcPeriod;
    }
    return set;
}

Findings examine(const analysis::TaskSet& set, const Request& request) {
    analysis::LimitedMeter meter;
    Findings findings{set, makePlan(set, meter)};
    if (set.collector) {
        try {
            findings.smallestHeap = smallestHeap(set, meter);
        } catch (const analysis::TooMuchWork&) {
            // The verdict does not depend on it.
        }
    }
    if (!findings.plan.safe()) {
        findings.remedies = findRemedies(set, findings.plan);
    }
    if (request.run) {
        const process::HeldSignals held;
        findings.trial =
            runTrial(set, findings.plan,
                     {process::rtjvmPath(), request.duration, !request.htmlFile.empty()});
    }
    return findings;
}

void publish(const Request& request, const std::optional<Findings>& findings,
             const std::optional<Calibration>& calibration) {
    Document document(findings ? "Plan for " + request.taskFile : "Calibration of rtjvm");
    if (findings) {
        explainPlan(document, *findings);
    }
    if (findings && findings->trial) {
        reportTrial(document, *findings);
    }
    if (calibration) {
        reportCalibration(document, *calibration);
    }
    const std::string text = request.json ? reportAsJson(findings, calibration) : document.text();
    if (std::fputs(text.c_str(), stdout) < 0 || std::fflush(stdout) != 0) {
        throwFileError("write", "standard output");
    }
    if (!request.htmlFile.empty()) {
        writeFileAtomically(request.htmlFile, document.page().html());
    }
}

int answer(const Request& request) {
    if (!request.htmlFile.empty()) {
        AtomicFile::checkWritable(request.htmlFile);
    }
    auto set = request.taskFile.empty() ? std::nullopt : std::optional(loadTaskSet(request));
    std::optional<Calibration> calibration;
    if (request.calibrate) {
        calibration = calibrate(set, {process::rtjvmPath(), request.calibrateOnVirtualClock});
        if (set && set->collector && set->collector->cost == 0) {
            set->collector->cost = predictCycleCost(*calibration, *set);
            calibration->suppliedCost = set->collector->cost;
        }
    }
    const auto findings = set ? std::optional(examine(*set, request)) : std::nullopt;
    publish(request, findings, calibration);
    const bool failed =
        findings && (!findings->plan.safe() || (findings->trial && !findings->trial->succeeded()));
    return failed ? 1 : 0;
}

int complain(const std::exception& error, int exitCode) {
    std::fprintf(stderr, "rtjvm-plan: %s\n", report::printable(error.what()).c_str());
    return exitCode;
}

}  // namespace
}  // namespace rtjvm::plan

int main(int argc, char** argv) {
    namespace plan = rtjvm::plan;
    try {
        const std::optional<plan::Request> request = plan::parseCommandLine(argc, argv);
        return request ? plan::answer(*request) : 0;
    } catch (const rtjvm::process::Interrupted& interruption) {
        return plan::complain(interruption, 128 + interruption.signal);
    } catch (const std::exception& error) {
        return plan::complain(error, 2);
    }
}
