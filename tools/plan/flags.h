#pragma once

#include <string>
#include <vector>

#include "analysis/plan.h"

namespace rtjvm::plan {

/// That rtjvm accepts.
inline constexpr analysis::Bytes kSmallestHeap = 16 * kKibibyte;

/// The options that make rtjvm collect as the plan says. None if the set has no heap, or if its
/// collector is one that rtjvm does not have.
std::vector<std::string> vmFlags(const analysis::TaskSet& set, const analysis::Plan& plan);

/// The free memory at which those options start a server's cycle.
analysis::Bytes startingReserve(const analysis::TaskSet& set, const analysis::Plan& plan);

/// Whether the plan needs more priorities than rtjvm has.
bool needsTooManyPriorities(const analysis::TaskSet& set, const analysis::Plan& plan);

}  // namespace rtjvm::plan
