#pragma once

// A task file's costs describe the user's machine. A trial makes the virtual clock stand for that
// machine: each release and each cycle does its real work, and stays busy for the rest of its wcet.

#include <vector>

#include "analysis/plan.h"

namespace rtjvm::plan {

inline constexpr std::int64_t kUsualBytecodePicos = 2000;

struct TrialMachine {
    /// Less than usual if the real work would not fit in some wcet otherwise.
    std::int64_t bytecodePicos = kUsualBytecodePicos;
    /// What each release leaves of its wcet, for a less urgent thread to reach a preemption point.
    Nanoseconds preemptionMargin = 0;
    /// How long each cycle is busy before it does its real work.
    Nanoseconds cycleDelay = 0;
    /// The largest object that the tasks allocate, and what the heap adds to each object.
    analysis::Bytes objectBytes = 0;
    analysis::Bytes objectOverhead = 0;
    /// Long enough for several cycles and releases of every task, unless that takes long to run.
    Nanoseconds duration = 0;
};

/// Throws std::invalid_argument if no speed of the virtual clock makes the work fit.
TrialMachine machineFor(const analysis::TaskSet& set, const analysis::Plan& plan);

}  // namespace rtjvm::plan
