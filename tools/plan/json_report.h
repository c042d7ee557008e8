#pragma once

#include <optional>
#include <string>

#include "calibration.h"
#include "findings.h"

namespace rtjvm::plan {

/// docs/planning.md lists the keys.
std::string reportAsJson(const std::optional<Findings>& findings,
                         const std::optional<Calibration>& calibration);

}  // namespace rtjvm::plan
