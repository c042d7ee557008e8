#include "report/run_charts.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "report/digest.h"

namespace rtjvm::report {
namespace {

using Unit = Axis::Unit;

constexpr std::size_t kChartColumns = 500;
constexpr std::size_t kSpansInLane = 1000;
constexpr std::size_t kLanesInTimeline = 16;

template <typename PointsOf>
std::vector<Series> seriesOfEach(std::span<const RunTrace> runs, PointsOf pointsOf) {
    std::vector<Series> series;
    for (const RunTrace& run : runs) {
        series.push_back({run.name, pointsOf(run)});
    }
    return series;
}

std::vector<Point> utilisationByWindow(const RunTrace& run) {
    constexpr double kWindowsInDecade = 8;
    std::vector<Point> points;
    for (int step = 0;; ++step) {
        const double window = std::round(10 * kMicrosecond * std::pow(10, step / kWindowsInDecade));
        const auto length = static_cast<Nanoseconds>(window);
        if (length > run.duration) {
            return points;
        }
        points.push_back({window, minimumUtilisation(run.pauses, run.duration, length)});
    }
}

/// Threads that missed a deadline rank first, then the busiest.
std::pair<bool, Nanoseconds> laneRank(const Lane& lane) {
    const auto add = [](Nanoseconds sum, Interval span) { return sum + span.length(); };
    return {!lane.deadlineMisses.empty(),
            std::accumulate(lane.spans.begin(), lane.spans.end(), Nanoseconds{0}, add)};
}

/// Leaves the collector and the highest-ranking threads, and folds the rest into one lane.
std::vector<Lane> limitLanes(std::vector<Lane> lanes) {
    if (lanes.size() <= kLanesInTimeline) {
        return lanes;
    }
    std::sort(lanes.begin() + 1, lanes.end(),
              [](const Lane& left, const Lane& right) { return laneRank(left) > laneRank(right); });
    Lane others{std::to_string(lanes.size() - kLanesInTimeline + 1) + " other threads"};
    std::vector<Nanoseconds>& misses = others.deadlineMisses;
    for (; lanes.size() >= kLanesInTimeline; lanes.pop_back()) {
        const Lane& lane = lanes.back();
        others.spans.insert(others.spans.end(), lane.spans.begin(), lane.spans.end());
        misses.insert(misses.end(), lane.deadlineMisses.begin(), lane.deadlineMisses.end());
    }
    std::sort(others.spans.begin(), others.spans.end(),
              [](Interval left, Interval right) { return left.start < right.start; });
    std::sort(misses.begin(), misses.end());
    lanes.push_back(std::move(others));
    return lanes;
}

Timeline timelineOf(std::string title, std::span<const Lane> lanes, Interval window) {
    Timeline timeline{std::move(title), "", window, {}};
    bool crowded = false;
    bool missed = false;
    for (const Lane& lane : lanes) {
        const Lane& shown = timeline.lanes.emplace_back(condense(lane, window, kSpansInLane));
        crowded |= !shown.crowds.empty();
        missed |= !shown.deadlineMisses.empty();
    }
    timeline.caption += crowded ? "Pale bars hold many short spans; the longest are solid. " : "";
    timeline.caption += missed ? "Black marks are deadline misses." : "";
    return timeline;
}

std::optional<Nanoseconds> firstMiss(const RunTrace& run) {
    std::optional<Nanoseconds> first;
    for (const Lane& lane : run.lanes) {
        if (!lane.deadlineMisses.empty()) {
            first = std::min(first.value_or(run.duration), lane.deadlineMisses.front());
        }
    }
    return first;
}

}  // namespace

Chart pauseChart(std::span<const RunTrace> runs) {
    return {"Pause percentiles",
            "Each line ends at the run's longest pause.",
            {"percentile", Unit::kOneIn, true},
            {"pause", Unit::kNanoseconds, true},
            seriesOfEach(runs, [](const RunTrace& run) { return pauseDistribution(run.pauses); })};
}

Chart utilisationChart(std::span<const RunTrace> runs) {
    return {"Minimum mutator utilisation",
            "The share of time left to the program in the worst window of each length.",
            {"window", Unit::kNanoseconds, true},
            {"utilisation", Unit::kFraction},
            seriesOfEach(runs, utilisationByWindow)};
}

Chart freeMemoryChart(std::span<const RunTrace> runs) {
    const auto pointsOf = [](const RunTrace& run) {
        return envelope(run.freeMemory, kChartColumns);
    };
    return {"Free memory",
            "Where samples crowd, the lowest and the highest are drawn.",
            {"time", Unit::kNanoseconds},
            {"free", Unit::kBytes},
            seriesOfEach(runs, pointsOf)};
}

void addTimelines(Page& page, const RunTrace& run) {
    const std::vector<Lane> lanes = limitLanes(run.lanes);
    page.timeline(timelineOf(run.name + ": the whole run", lanes, {0, run.duration}));

    const auto closeUp = [&](const std::string& what, Interval moment, Nanoseconds margin) {
        const Interval window{std::max<Nanoseconds>(moment.start - margin, 0),
                              std::min(moment.end + margin, run.duration)};
        page.timeline(timelineOf(run.name + ": around " + what, lanes, window));
    };
    const auto longest =
        std::max_element(run.pauses.begin(), run.pauses.end(),
                         [](Interval a, Interval b) { return a.length() < b.length(); });
    if (const std::optional<Nanoseconds> miss = firstMiss(run)) {
        closeUp("the first deadline miss", {*miss, *miss}, 20 * kMillisecond);
    } else if (longest != run.pauses.end()) {
        closeUp("the longest pause, " + formatTime(longest->length()), *longest,
                std::max(5 * longest->length(), kMillisecond));
    }
}

}  // namespace rtjvm::report
