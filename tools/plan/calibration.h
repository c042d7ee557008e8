#pragma once

// rtjvm-plan --calibrate: the thesis's two regressions, fitted to runs of rtjvm.

#include <optional>
#include <string>

#include "analysis/regression.h"
#include "analysis/task_set.h"

namespace rtjvm::plan {

/// The thesis's size for every object. Predictions assume it too.
inline constexpr analysis::Bytes kCalibrationObjectBytes = 32;

struct CalibrationOptions {
    std::string rtjvm;
    bool virtualClock = false;
};

struct Calibration {
    analysis::CollectorKind kind;
    bool virtualClock = false;
    /// Nanoseconds for a cycle, from heap bytes, live objects and garbage objects.
    analysis::Fit cycle{};
    std::size_t cycleSamples = 0;
    /// Nanoseconds that a task loses during a cycle, from its allocations and reference stores.
    analysis::Fit mutator{};
    std::size_t mutatorSamples = 0;
    /// The collector's wcet, if it was taken from here.
    std::optional<Nanoseconds> suppliedCost{};
};

/// Measures the set's collector on heaps near its own in size; or, without a set, the default one.
Calibration calibrate(const std::optional<analysis::TaskSet>& set,
                      const CalibrationOptions& options);

/// For a full heap with the most live data that the set can have, with room for the fit's error.
Nanoseconds predictCycleCost(const Calibration& calibration, const analysis::TaskSet& set);

}  // namespace rtjvm::plan
