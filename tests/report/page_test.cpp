#include "report/page.h"

#include <gtest/gtest.h>

#include "report/run_charts.h"
#include "support/files.h"

namespace rtjvm::report {
namespace {

TEST(Page, ShowsEveryStringAsText) {
    const std::string markup = "'><i>&lt;</script>";
    Page page(markup);
    page.heading(markup);
    page.paragraph(markup);
    page.code(markup);
    page.table({{markup}, {{markup}}});
    page.chart({markup, markup, {markup}, {markup}, {{markup + "\xff", {}}}});
    page.timeline({markup, markup, {0, 1}, {{markup}}});
    const std::string html = page.html();
    EXPECT_EQ(html.find("<i>"), std::string::npos);
    EXPECT_NE(html.find("<p>&#39;&gt;&lt;i&gt;&amp;lt;&lt;/script&gt;</p>"), std::string::npos);
}

TEST(Page, StaysSmallForAMillionStepsAndKeepsTheWorst) {
    RunTrace run{"long run", 10 * kSecond};
    run.lanes.resize(2000, {"thread", {{0, 1}}});
    for (Nanoseconds step = 0; step < 1'000'000; ++step) {
        const Nanoseconds start = step * 10 * kMicrosecond;
        run.pauses.push_back({start, start + (step == 654'321 ? 9876 : 1000)});
        run.freeMemory.push_back({static_cast<double>(start), step == 123'456 ? 17.0 : 5000.0});
    }
    run.lanes[0].spans = run.pauses;
    Page page("a million steps");
    page.chart(pauseChart({&run, 1}));
    page.chart(freeMemoryChart({&run, 1}));
    addTimelines(page, run);
    const std::string html = page.html();
    EXPECT_LT(html.size(), 300 * kKibibyte);
    for (const char* worst : {"\"y\":9876.0", "\"y\":17.0", "[6543210000,6543219876]"}) {
        EXPECT_NE(html.find(worst), std::string::npos) << worst;
    }
}

TEST(Table, AlignsWordsLeftAndFiguresRight) {
    const Table table{{"name", "time"}, {{"größe\x1b", "5 ms"}, {"b", "125 ms"}, {"short"}}};
    EXPECT_EQ(table.text(),
              "name      time\n"
              "größe     5 ms\n"
              "b       125 ms\n"
              "short\n");
}

TEST(RunTrace, SortsEventsIntoLanes) {
    const std::string path = testing::TempDir() + "run_trace_test.json";
    writeFileAtomically(path, R"({"traceEvents": [
        {"ph": "M", "name": "thread_name", "tid": 2, "args": {"name": "worker"}},
        {"ph": "i", "cat": "gc", "name": "cycle starts", "tid": 0, "ts": 1.5},
        {"ph": "X", "cat": "gc", "name": "pause", "tid": 0, "ts": 1.25, "dur": 2.5},
        {"ph": "X", "cat": "thread", "name": "running", "tid": 2, "ts": 4, "dur": 5},
        {"ph": "i", "cat": "deadline", "name": "deadline miss", "tid": 2, "ts": 8},
        {"ph": "C", "cat": "memory", "name": "free memory", "ts": 3, "args": {"bytes": 64}}]})");
    const RunTrace run = readTrace("run", path);
    EXPECT_EQ(run.duration, 9000);
    EXPECT_EQ(run.pauses, (std::vector<Interval>{{1250, 3750}}));
    EXPECT_EQ(run.freeMemory, (std::vector<Point>{{3000, 64}}));
    ASSERT_EQ(run.lanes.size(), 2U);
    EXPECT_EQ(run.lanes[0].spans, run.pauses);
    EXPECT_EQ(run.lanes[1].name, "worker");
    EXPECT_EQ(run.lanes[1].deadlineMisses, std::vector<Nanoseconds>{8000});

    writeFileAtomically(path, R"({"traceEvents": [{"ph")");
    EXPECT_THROW(readTrace("cut", path), std::runtime_error);
    std::remove(path.c_str());
}

}  // namespace
}  // namespace rtjvm::report
