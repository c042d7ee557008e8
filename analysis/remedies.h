#pragma once

#include <string>
#include <vector>

#include "analysis/plan.h"

namespace rtjvm::analysis {

/// One change to a task set, or two that go together.
struct Remedy {
    /// In the terms of the file: `lower the wcet of "sensor" to 1.5 ms`.
    std::string advice;
    TaskSet result;
};

struct Remedies {
    /// Alternatives. Each has been checked by planning its result.
    std::vector<Remedy> options;
    /// Otherwise no single change makes the set safe, and these only make it schedulable.
    bool complete = true;
};

/// For a plan that is not safe. The search stops early if it takes too long.
Remedies findRemedies(const TaskSet& set, const Plan& plan);

}  // namespace rtjvm::analysis
