#pragma once

#include <span>

#include "report/figures.h"
#include "report/page.h"
#include "report/run_trace.h"

namespace rtjvm::report {

/// Each of these charts has one line for each run.
Chart pauseChart(std::span<const RunTrace> runs);
Chart utilisationChart(std::span<const RunTrace> runs);
Chart freeMemoryChart(std::span<const RunTrace> runs);

/// Adds the timeline of the whole run, and a close-up of its worst moment: the first deadline miss,
/// or else the longest pause.
void addTimelines(Page& page, const RunTrace& run);

}  // namespace rtjvm::report
