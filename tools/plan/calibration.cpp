#include "calibration.h"

#include <algorithm>
#include <cmath>
#include <sstream>

#include "analysis/memory_bounds.h"
#include "analysis/priorities.h"
#include "support/text.h"
#include "vm_run.h"

namespace rtjvm::plan {
namespace {

/// Each line of the output holds a sample's inputs, then its output.
void addSamples(const std::string& output, std::vector<analysis::Sample>& samples) {
    for (const std::string_view line : split(trim(output), '\n')) {
        std::istringstream numbers{std::string(line)};
        analysis::Sample& sample = samples.emplace_back();
        for (double number = 0; numbers >> number;) {
            sample.inputs.push_back(number);
        }
        if (sample.inputs.empty()) {
            throw std::runtime_error("a calibration run gave no figures");
        }
        sample.output = sample.inputs.back();
        sample.inputs.pop_back();
    }
}

}  // namespace

Calibration calibrate(const std::optional<analysis::TaskSet>& set,
                      const CalibrationOptions& options) {
    using analysis::CollectorKind;
    const bool planned = set && set->heap;
    Calibration calibration{planned ? set->collector->kind : CollectorKind::kIncremental,
                            options.virtualClock};
    if (calibration.kind == CollectorKind::kMarkCompact) {
        throw std::invalid_argument(
            "--calibrate needs a collector that rtjvm has, not mark-compact");
    }
    // The collector's thread only starts cycles: the measuring thread is more urgent.
    const auto measure = [&](analysis::Bytes heap, const char* period, const char* experiment) {
        return runOnVm(
            options.rtjvm,
            {std::string("--gc=") + nameOf(calibration.kind), "-Xmx" + exactSize(heap),
             "--gc-schedule=periodic", std::string("--gc-period=") + period,
             options.virtualClock ? "--clock=virtual" : "--clock=real"},
            "Calibration",
            {experiment, std::to_string(heap), std::to_string(spacesOf(calibration.kind))});
    };

    const analysis::Bytes largest =
        std::clamp(planned ? set->heap->size : 8 * kMebibyte, 128 * kKibibyte, 64 * kMebibyte);
    std::vector<analysis::Sample> samples;
    for (const analysis::Bytes heap : {largest / 4, largest / 2, largest}) {
        addSamples(measure(heap, "1000000s", "cycles"), samples);
    }
    calibration.cycle = analysis::fitLinear(samples);
    calibration.cycleSamples = samples.size();

    samples.clear();
    addSamples(measure(16 * kMebibyte, "1ms", "mutator"), samples);
    calibration.mutator = analysis::fitLinear(samples);
    calibration.mutatorSamples = samples.size();
    return calibration;
}

Nanoseconds predictCycleCost(const Calibration& calibration, const analysis::TaskSet& set) {
    // Objects may be half the size, and a busy machine's caches are colder than a calibration's.
    constexpr double kSafetyFactor = 2;
    const analysis::Bytes space = set.heap->size / spacesOf(calibration.kind);
    const analysis::Bytes live =
        std::min(analysis::maxLiveBytes(set, analysis::assignPriorities(set, std::nullopt)), space);
    const auto objects = [](analysis::Bytes bytes) {
        return static_cast<double>(bytes) / kCalibrationObjectBytes;
    };
    const double inputs[] = {static_cast<double>(set.heap->size), objects(live),
                             objects(space - live)};
    const double cost = std::max(calibration.cycle.at(inputs), 0.0) + calibration.cycle.worstExcess;
    return std::max<Nanoseconds>(std::llround(std::ceil(kSafetyFactor * cost / kMicrosecond)), 1) *
           kMicrosecond;
}

}  // namespace rtjvm::plan
