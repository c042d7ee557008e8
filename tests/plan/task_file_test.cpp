#include <gtest/gtest.h>

#include "task_sets.h"

namespace rtjvm::plan {
namespace {

const std::string kOneTask = "[[task]]\nname = \"a\"\nperiod = \"5ms\"\nwcet = \"1ms\"\n";
const std::string kHeapAndCollector = "[heap]\nsize = \"1MB\"\n[collector]\nwcet = \"1ms\"\n";

TEST(TaskFile, ReadsEveryKey) {
    const analysis::TaskSet set = parseTaskFile(
        "[Heap]\nSize = '100 kb'\nstatic_live = '3.5KB'\n"
        "[collector]\nkind = 'Mark-Compact'\nwcet = '11 ms'\n"
        "[server]\nbudget = '500\u00b5s'\nperiod = '0.01s'\nreserve = '39350B'\n"
        "[[task]]\nperiod = '5ms'\nwcet = '1ms'\nallocates = 0\npriority = -3\n"
        "[[task]]\nname = 'b'\nperiod = '9ms'\nwcet = '2ms'\ndeadline = '8ms'\nblocking = '7us'\n"
        "allocates = '1k'\npriority = 4\nconsumer = 'task 1'\n");
    EXPECT_EQ(set.heap->size, 102400U);
    EXPECT_EQ(set.heap->staticLive, 3584U);
    EXPECT_EQ(set.collector->kind, analysis::CollectorKind::kMarkCompact);
    EXPECT_EQ(set.collector->cost, 11'000'000);
    EXPECT_EQ(set.server->budget, 500'000);
    EXPECT_EQ(set.server->period, 10'000'000);
    EXPECT_EQ(set.server->reserve, 39350U);
    EXPECT_EQ(set.tasks[0].priority, -3);
    EXPECT_EQ(set.tasks[0].deadline(), 5'000'000);
    EXPECT_EQ(set.tasks[1].deadline(), 8'000'000);
    EXPECT_EQ(set.tasks[1].blocking, 7000);
    EXPECT_EQ(set.tasks[1].allocates, 1024U);
    EXPECT_EQ(set.tasks[1].consumer, 0U);
}

TEST(TaskFile, ReadsWhatEditorsSave) {
    std::string windows = "\xEF\xBB\xBF";
    std::string little = "\xFF\xFE";
    std::string big = "\xFE\xFF";
    for (const char letter : kOneTask) {
        windows += letter == '\n' ? "\r\n" : std::string(1, letter);
        little += {letter, '\0'};
        big += {'\0', letter};
    }
    for (const std::string& bytes : {windows, little, big}) {
        EXPECT_EQ(parseTaskFile(bytes).tasks.at(0).cost, kMillisecond);
    }
}

TEST(TaskFile, NamesEachMistakeAndItsLine) {
    struct Mistake {
        std::string text;
        std::size_t line;
        std::string words;
    };
    std::string crowd;
    for (std::size_t count = 0; count <= analysis::kMaxTasks; ++count) {
        crowd += "[[task]]\nperiod = '1s'\nwcet = '1us'\n";
    }
    const Mistake mistakes[] = {
        {"", 1, "no tasks"},
        {kOneTask + "alocates = '1KB'\n", 5, "unknown key \"alocates\""},
        {kOneTask + "größe = 1\n", 5, "expected '='"},
        {kOneTask + "[haep]\n", 5, "unknown key \"haep\""},
        {kOneTask + "deadline = 5\n", 5, "has no unit"},
        {kOneTask + "allocates = '1024'\n", 5, "has no unit"},
        {kOneTask + "deadline = 5ms\n", 5, "in quotes: \"5ms\""},
        {kOneTask + "deadline = '5 KB'\n", 5, "unknown unit"},
        {kOneTask + "blocking = '-1ms'\n", 5, "negative"},
        {kOneTask + "WCET = '2ms'\n", 4, "given twice"},
        {kOneTask + "priority = 'high'\n", 5, "whole number"},
        {kOneTask + "consumer = 'b'\n", 5, "unknown consumer \"b\""},
        {kOneTask + "consumer = 'a'\n", 5, "its own consumer"},
        {kOneTask + kOneTask, 6, "two tasks are named"},
        {kOneTask + "[[task]]\nperiod = '1s'\nwcet = '1s'\npriority = 1\n", 8, "or none"},
        {"\n[[task]]\nperiod = '0ms'\n", 3, "more than zero"},
        {"\n[[task]]\nperiod = '1ms'\n", 2, "has no wcet"},
        {"\n[task]\n", 2, "two pairs of brackets"},
        {kOneTask + "[heap]\nsize = '1MB'\n", 5, "no [collector]"},
        {kOneTask + "[collector]\nwcet = '1ms'\n", 5, "no [heap]"},
        {kOneTask + "[heap]\nsize = '1MB'\n[collector]\n", 7, "--calibrate"},
        {kHeapAndCollector + "kind = 'g1'\n", 5, "unknown collector kind"},
        {kHeapAndCollector + "[server]\nbudget = '2ms'\nperiod = '1ms'\n", 6,
         "longer than its period"},
        {kOneTask + std::string(5000, 'a') + " = 1\n", 5, "at most 4096 bytes"},
        {crowd, 3 * analysis::kMaxTasks + 1, "at most 1000 tasks"},
    };
    for (const Mistake& mistake : mistakes) {
        SCOPED_TRACE(mistake.words);
        try {
            parseTaskFile(mistake.text);
            ADD_FAILURE() << "accepted";
        } catch (const TaskFileError& error) {
            EXPECT_EQ(error.line, mistake.line);
            EXPECT_PRED_FORMAT2(testing::IsSubstring, mistake.words, error.what());
        }
    }
}

}  // namespace
}  // namespace rtjvm::plan
