#pragma once

#include <optional>

#include "analysis/plan.h"
#include "analysis/remedies.h"
#include "trial.h"

namespace rtjvm::plan {

/// All that is reported about one task set.
struct Findings {
    analysis::TaskSet set;
    analysis::Plan plan;
    std::optional<analysis::Bytes> smallestHeap{};
    analysis::Remedies remedies{};
    std::optional<Trial> trial{};
};

}  // namespace rtjvm::plan
