#include "report/digest.h"

#include <algorithm>
#include <cmath>

namespace rtjvm::report {
namespace {

/// Joins intervals that are no further apart than `gap`.
std::vector<Interval> joinNeighbours(std::span<const Interval> intervals, Nanoseconds gap) {
    std::vector<Interval> joined;
    for (const Interval& interval : intervals) {
        if (joined.empty() || interval.start - joined.back().end > gap) {
            joined.push_back(interval);
        } else {
            joined.back().end = std::max(joined.back().end, interval.end);
        }
    }
    return joined;
}

}  // namespace

std::vector<Point> pauseDistribution(std::span<const Interval> pauses) {
    std::vector<Nanoseconds> lengths;
    for (const Interval& pause : pauses) {
        lengths.push_back(std::max<Nanoseconds>(pause.length(), 1));
    }
    std::sort(lengths.begin(), lengths.end());
    const std::size_t count = lengths.size();
    std::vector<Point> points;
    for (std::size_t rank = count; rank > 0; rank -= std::max<std::size_t>(1, rank / 8)) {
        points.push_back({static_cast<double>(count) / static_cast<double>(rank),
                          static_cast<double>(lengths[count - rank])});
    }
    return points;
}

double minimumUtilisation(std::span<const Interval> pauses, Nanoseconds duration,
                          Nanoseconds window) {
    window = std::min(window, duration);
    // Some worst window starts with a pause. One that overhangs the end of the run holds no more
    // pause time than the last window that fits.
    Nanoseconds worst = 0;
    Nanoseconds enclosed = 0;
    std::size_t next = 0;
    for (const Interval& first : pauses) {
        const Nanoseconds end = first.start + window;
        while (next < pauses.size() && pauses[next].start < end) {
            enclosed += pauses[next++].length();
        }
        const Nanoseconds overhang = next == 0 ? 0 : pauses[next - 1].end - end;
        worst = std::max(worst, enclosed - std::max<Nanoseconds>(overhang, 0));
        enclosed -= first.length();
    }
    return window <= 0 ? 1 : 1 - static_cast<double>(worst) / static_cast<double>(window);
}

std::vector<Point> envelope(std::span<const Point> points, std::size_t parts) {
    if (points.size() <= 2 * parts) {
        return {points.begin(), points.end()};
    }
    const double width = (points.back().x - points.front().x) / static_cast<double>(parts);
    std::vector<Point> kept;
    for (auto first = points.begin(); first != points.end();) {
        const auto last = std::find_if(first, points.end(),
                                       [&](Point point) { return point.x > first->x + width; });
        const auto [low, high] =
            std::minmax_element(first, last, [](Point a, Point b) { return a.y < b.y; });
        kept.push_back(*std::min(low, high));
        kept.push_back(*std::max(low, high));
        first = last;
    }
    return kept;
}

Lane condense(const Lane& lane, Interval window, std::size_t limit) {
    const Nanoseconds resolution = window.length() / static_cast<Nanoseconds>(limit);
    Lane shown{lane.name};
    for (const Interval& span : lane.spans) {
        if (span.end >= window.start && span.start <= window.end) {
            shown.spans.push_back(
                {std::max(span.start, window.start), std::min(span.end, window.end)});
        }
    }
    if (shown.spans.size() > limit) {
        shown.crowds = joinNeighbours(shown.spans, resolution);
        const auto longest = static_cast<std::ptrdiff_t>(limit / 20 + 1);
        std::partial_sort(shown.spans.begin(), shown.spans.begin() + longest, shown.spans.end(),
                          [](Interval a, Interval b) { return a.length() > b.length(); });
        shown.spans.resize(longest);
    }
    std::vector<Nanoseconds>& misses = shown.deadlineMisses;
    for (const Nanoseconds miss : lane.deadlineMisses) {
        const bool distinct = misses.empty() || miss - misses.back() > resolution;
        if (distinct && miss >= window.start && miss <= window.end) {
            misses.push_back(miss);
        }
    }
    return shown;
}

}  // namespace rtjvm::report
