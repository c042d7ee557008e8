#include "support/units.h"

#include <gtest/gtest.h>

#include <random>

#include "scratch_folder.h"

namespace rtjvm {
namespace {

TEST(Sizes, AreReadAsPeopleTypeThem) {
    for (const char* text : {"102400", "100k", "100K", "100KB", "100 kb", "100KiB", " 100\u00a0kB ",
                             "100.0k", "0.09765625m", "102400 bytes"}) {
        EXPECT_EQ(parseSize(text), 102400U) << text;
    }
    EXPECT_EQ(parseSize("3.5KB"), 3584U);
    EXPECT_EQ(parseSize(".5g"), 512 * kMebibyte);
    EXPECT_EQ(parseSize("1.9B"), 1U);
}

TEST(Times, AreExact) {
    for (const char* text : {"1500us", "1500µs", "1500μs", "1.5ms", "1.5 MS", "0.0015s"}) {
        EXPECT_EQ(parseTime(text), 1'500'000) << text;
    }
    EXPECT_EQ(parseTime("0.29s"), 290'000'000);
    EXPECT_EQ(parseTime("0"), 0);
    EXPECT_EQ(parseFractionalTime("0.25ns"), 0.25);
}

TEST(Quantities, AreRefusedWithTheirFault) {
    const std::vector<std::pair<std::string, std::string>> faults = {
        {"", "is not a number"},         {"1.2.3k", "is not a number"},
        {"-1k", "is negative"},          {"1,5k", "has an unknown unit"},
        {"1e3k", "has an unknown unit"}, {"4096", "has no unit"},
        {"9999999999t", "is too large"}, {std::string(30, '9') + "k", "has too many digits"},
    };
    for (const auto& fault : faults) {
        const std::string message =
            messageOf<std::invalid_argument>([&] { parseSize(fault.first, BareNumber::kRefused); });
        EXPECT_TRUE(message.starts_with('"' + fault.first + "\" " + fault.second)) << message;
    }
    EXPECT_THROW(parseTime("5"), std::invalid_argument);
    EXPECT_THROW(parseTime("5m"), std::invalid_argument);
}

TEST(Quantities, ArePrintedWithThreeDigits) {
    EXPECT_EQ(formatSize(3584), "3.5 KB");
    EXPECT_EQ(formatSize(1023), "1023 B");
    EXPECT_EQ(formatTime(1'254'000'000), "1.25 s");
    EXPECT_EQ(formatTime(-50'000), "-50 us");
}

TEST(Quantities, ExactFormsReadBack) {
    EXPECT_EQ(exactSize(1536 * kKibibyte), "1536k");
    EXPECT_EQ(exactTime(77 * kMillisecond), "77ms");
    std::mt19937_64 random(1);
    for (int round = 0; round < 1000; ++round) {
        const std::uint64_t count = random() % 5000;
        const std::uint64_t size = count << (round % 40);
        const auto time = static_cast<Nanoseconds>(count) * (round % 2 == 0 ? 500 : kMillisecond);
        EXPECT_EQ(parseSize(exactSize(size)), size);
        EXPECT_EQ(parseTime(exactTime(time)), time);
    }
}

}  // namespace
}  // namespace rtjvm
