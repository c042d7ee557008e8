#pragma once

#include "document.h"
#include "findings.h"

namespace rtjvm::plan {

/// The verdict in plain words, the reasons for it, and what to do next.
void explainPlan(Document& document, const Findings& findings);

}  // namespace rtjvm::plan
