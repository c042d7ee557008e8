#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "report/figures.h"

/// A run can have millions of events, and a chart has room for a thousand. These functions reduce
/// them, and each keeps the worst case. Their inputs are in order of time.
namespace rtjvm::report {

/// Pause lengths by rarity: the point (n, t) says that one pause in n is as long as t. The last
/// point is the longest pause.
std::vector<Point> pauseDistribution(std::span<const Interval> pauses);

/// The smallest share of any window of that length, within the run, that is free of pauses.
double minimumUtilisation(std::span<const Interval> pauses, Nanoseconds duration,
                          Nanoseconds window);

/// Splits the x range evenly, and keeps the lowest and the highest point of each part.
std::vector<Point> envelope(std::span<const Point> points, std::size_t parts);

/// What of the lane lies in the window. If that is more than `limit` spans, the longest stay as
/// they are, and all become crowds with a resolution of the window's length over `limit`.
Lane condense(const Lane& lane, Interval window, std::size_t limit);

}  // namespace rtjvm::report
