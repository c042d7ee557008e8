#include "summary.h"

#include <algorithm>

#include "report/run_charts.h"

namespace rtjvm::compare {
namespace {

/// The run that decides the row's result: the first to fail, or else the first to differ.
const Run* troubledRun(const Row& row) {
    const Run* troubled = nullptr;
    for (const Run& run : row.runs) {
        if (!run.worked()) {
            return &run;
        }
        if (troubled == nullptr && !run.difference.empty()) {
            troubled = &run;
        }
    }
    return troubled;
}

std::string resultOf(const Row& row) {
    const Run* run = troubledRun(row);
    if (run == nullptr) {
        return "ok";
    }
    if (run->timedOut) {
        return "timed out";
    }
    if (run->outOfMemory) {
        return "out of memory";
    }
    return run->worked() ? "output differs" : "exit code " + std::to_string(run->exitCode);
}

/// One figure from each run that wrote statistics, in rising order.
std::vector<std::int64_t> sortedFigures(const Row& row, std::int64_t Statistics::* figure) {
    std::vector<std::int64_t> figures;
    for (const Run& run : row.runs) {
        if (run.statistics) {
            figures.push_back((*run.statistics).*figure);
        }
    }
    std::sort(figures.begin(), figures.end());
    return figures;
}

Nanoseconds medianOf(const std::vector<Nanoseconds>& sorted) {
    return (sorted[sorted.size() / 2] + sorted[(sorted.size() - 1) / 2]) / 2;
}

/// Half the range, as a share of the median.
std::string spreadOf(const std::vector<Nanoseconds>& sorted) {
    const Nanoseconds median = std::max<Nanoseconds>(medianOf(sorted), 1);
    const Nanoseconds percent = (50 * (sorted.back() - sorted.front()) + median / 2) / median;
    return sorted.size() < 2 ? "-" : std::to_string(percent) + "%";
}

std::vector<std::string> figureCells(const Row& row) {
    const std::vector<Nanoseconds> times = sortedFigures(row, &Statistics::time);
    if (times.empty()) {
        return {};
    }
    const auto worst = [&](auto figure) { return sortedFigures(row, figure).back(); };
    return {formatTime(medianOf(times)),
            spreadOf(times),
            std::to_string(worst(&Statistics::cycles)),
            formatTime(worst(&Statistics::medianPause)),
            formatTime(worst(&Statistics::pause99)),
            formatTime(worst(&Statistics::pause999)),
            formatTime(worst(&Statistics::longestPause)),
            formatTime(worst(&Statistics::longestPauseCpu)),
            std::to_string(worst(&Statistics::forcedCompletions)),
            std::to_string(worst(&Statistics::deadlineMisses))};
}

report::Table tableOf(std::span<const Row> rows) {
    report::Table table{{"collector", "heap", "time", "spread", "cycles", "pause p50", "p99",
                         "p99.9", "longest", "on CPU", "forced", "misses", "result"},
                        {}};
    for (const Row& row : rows) {
        const std::optional<std::uint64_t> heap = heapOf(row.configuration, row.runs.front());
        std::vector<std::string> cells = figureCells(row);
        cells.insert(cells.begin(),
                     {row.configuration.collectorName(), heap ? formatSize(*heap) : "-"});
        cells.resize(table.columns.size(), "-");
        cells.back() = resultOf(row);
        table.rows.push_back(std::move(cells));
    }
    return table;
}

std::vector<std::string> notesOn(std::span<const Row> rows) {
    std::vector<std::string> notes;
    for (const Row& row : rows) {
        const Configuration& configuration = row.configuration;
        if (configuration.isSmallestHeap) {
            notes.push_back(configuration.collectorName() +
                            ": the smallest heap that works is -Xmx" +
                            exactSize(*configuration.heap));
        }
        if (const Run* run = troubledRun(row)) {
            const std::string& cause = run->worked() ? run->difference : run->complaint;
            notes.push_back(configuration.name() + ": " + (cause.empty() ? resultOf(row) : cause));
        }
    }
    return notes;
}

report::Chart timeByHeapChart(std::span<const Row> rows) {
    using Unit = report::Axis::Unit;
    report::Chart chart{"Time against heap size",
                        "The median time. Configurations that failed are left out.",
                        {"heap", Unit::kBytes},
                        {"time", Unit::kNanoseconds},
                        {}};
    for (const Row& row : rows) {
        const std::string name = row.configuration.collectorName();
        if (chart.series.empty() || chart.series.back().name != name) {
            chart.series.push_back({name, {}});
        }
        const auto completed = [](const Run& run) { return run.worked() && run.statistics; };
        if (std::all_of(row.runs.begin(), row.runs.end(), completed)) {
            const auto heap = *heapOf(row.configuration, row.runs.front());
            const Nanoseconds time = medianOf(sortedFigures(row, &Statistics::time));
            std::vector<report::Point>& points = chart.series.back().points;
            points.push_back({static_cast<double>(heap), static_cast<double>(time)});
            std::sort(points.begin(), points.end(), [](auto a, auto b) { return a.x < b.x; });
        }
    }
    return chart;
}

}  // namespace

bool allAgree(std::span<const Row> rows) {
    return std::none_of(rows.begin(), rows.end(), troubledRun);
}

std::string summaryAsText(std::span<const Row> rows) {
    std::string notes;
    for (const std::string& note : notesOn(rows)) {
        notes += report::printable(note) + "\n";
    }
    return tableOf(rows).text() + (notes.empty() ? "" : "\n") + notes;
}

std::string summaryAsHtml(const Request& request, std::span<const Row> rows) {
    std::vector<report::RunTrace> traces;
    for (const Row& row : rows) {
        if (!row.traceFile.empty()) {
            traces.push_back(report::readTrace(row.configuration.name(), row.traceFile));
        }
    }
    report::Page page("Collectors compared");
    page.code("rtjvm " + process::quoteForShell(request.vmArguments));
    page.table(tableOf(rows));
    for (const std::string& note : notesOn(rows)) {
        page.paragraph(note);
    }
    page.chart(report::pauseChart(traces));
    page.chart(report::utilisationChart(traces));
    page.chart(report::freeMemoryChart(traces));
    page.chart(timeByHeapChart(rows));
    page.heading("Timelines");
    for (const report::RunTrace& trace : traces) {
        report::addTimelines(page, trace);
    }
    return page.html();
}

}  // namespace rtjvm::compare
