#include "report/digest.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace rtjvm::report {
namespace {

/// Tries every window, a nanosecond at a time.
double slowMinimumUtilisation(const std::vector<Interval>& pauses, Nanoseconds duration,
                              Nanoseconds window) {
    Nanoseconds worst = 0;
    for (Nanoseconds start = 0; start + window <= duration; ++start) {
        Nanoseconds paused = 0;
        for (const Interval& pause : pauses) {
            paused += std::max<Nanoseconds>(
                0, std::min(pause.end, start + window) - std::max(pause.start, start));
        }
        worst = std::max(worst, paused);
    }
    return 1 - static_cast<double>(worst) / static_cast<double>(window);
}

/// Spans of 10 ns every 100 ns, but for one of 77 ns.
std::vector<Interval> spansWithOneLong(Nanoseconds count) {
    std::vector<Interval> spans;
    for (Nanoseconds i = 0; i < count; ++i) {
        spans.push_back({100 * i, 100 * i + (i == count / 3 ? 77 : 10)});
    }
    return spans;
}

TEST(Digest, UtilisationEqualsAnExhaustiveSearch) {
    std::mt19937 random(1);
    const auto below = [&](unsigned bound) { return static_cast<Nanoseconds>(random() % bound); };
    for (int trial = 0; trial < 200; ++trial) {
        std::vector<Interval> pauses;
        Nanoseconds now = 1;
        for (Nanoseconds left = below(8); left > 0; --left) {
            const Nanoseconds start = now + below(12);
            now = start + below(9);
            pauses.push_back({start, now});
        }
        const Nanoseconds duration = now + below(5);
        const Nanoseconds window = 1 + below(duration);
        EXPECT_DOUBLE_EQ(minimumUtilisation(pauses, duration, window),
                         slowMinimumUtilisation(pauses, duration, window));
    }
}

TEST(Digest, PauseDistributionEndsAtTheLongest) {
    const std::vector<Point> points = pauseDistribution(spansWithOneLong(100'000));
    EXPECT_LT(points.size(), 100U);
    EXPECT_EQ(points.front(), (Point{1, 10}));
    EXPECT_EQ(points.back(), (Point{100'000, 77}));
    EXPECT_TRUE(pauseDistribution({}).empty());
}

TEST(Digest, EnvelopeKeepsBothExtremes) {
    std::vector<Point> points;
    for (int x = 0; x < 100'000; ++x) {
        points.push_back({static_cast<double>(x), 50.0 + x % 7});
    }
    points[31'337].y = 1;
    points[31'338].y = 99;
    const std::vector<Point> kept = envelope(points, 100);
    EXPECT_LE(kept.size(), 202U);
    EXPECT_EQ(std::count(kept.begin(), kept.end(), points[31'337]), 1);
    EXPECT_EQ(std::count(kept.begin(), kept.end(), points[31'338]), 1);
}

TEST(Digest, CondensedLaneKeepsItsLongestSpanAndItsMiss) {
    const Lane lane{"busy", spansWithOneLong(90'000), {}, {4242}};
    const Lane shown = condense(lane, {0, 9'000'000}, 100);
    EXPECT_LE(shown.spans.size() + shown.crowds.size(), 110U);
    EXPECT_EQ(shown.spans.front(), (Interval{3'000'000, 3'000'077}));
    EXPECT_EQ(shown.deadlineMisses, std::vector<Nanoseconds>{4242});
}

TEST(Digest, SparseLaneIsOnlyClipped) {
    const Lane shown = condense({"idle", {{0, 5}, {8, 12}, {18, 30}}, {}, {3}}, {10, 20}, 100);
    EXPECT_EQ(shown.spans, (std::vector<Interval>{{10, 12}, {18, 20}}));
    EXPECT_TRUE(shown.crowds.empty());
    EXPECT_TRUE(shown.deadlineMisses.empty());
}

}  // namespace
}  // namespace rtjvm::report
