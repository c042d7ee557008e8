#pragma once

// The parts of the report that come from runs of the VM.

#include "calibration.h"
#include "document.h"
#include "findings.h"

namespace rtjvm::plan {

/// Predicted beside observed. The findings must have a trial.
void reportTrial(Document& document, const Findings& findings);

void reportCalibration(Document& document, const Calibration& calibration);

}  // namespace rtjvm::plan
