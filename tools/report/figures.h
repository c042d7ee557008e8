#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "support/units.h"

namespace rtjvm::report {

struct Interval {
    Nanoseconds start = 0;
    Nanoseconds end = 0;

    [[nodiscard]] Nanoseconds length() const { return end - start; }
    bool operator==(const Interval&) const = default;
};

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

struct Series {
    std::string name;
    std::vector<Point> points;
};

struct Axis {
    enum class Unit : std::uint8_t {
        kNumber,
        kNanoseconds,
        kBytes,
        kFraction,  ///< From 0 to 1, shown in percent.
        kOneIn,     ///< The worst of this many, shown as a percentile: 100 is "99%".
    };

    std::string title;
    Unit unit = Unit::kNumber;
    bool logarithmic = false;
};

/// A line chart.
struct Chart {
    std::string title;
    std::string caption;
    Axis x;
    Axis y;
    std::vector<Series> series;
};

/// One row of a timeline: a thread, or the collector.
struct Lane {
    std::string name;
    std::vector<Interval> spans{};
    /// Stretches whose spans are too many to draw one by one.
    std::vector<Interval> crowds{};
    std::vector<Nanoseconds> deadlineMisses{};
};

struct Timeline {
    std::string title;
    std::string caption;
    Interval window;
    std::vector<Lane> lanes;
};

}  // namespace rtjvm::report
