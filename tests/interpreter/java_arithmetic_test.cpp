#include "interpreter/ops/java_arithmetic.h"

#include <gtest/gtest.h>

#include <random>

namespace rtjvm::interpreter::java {
namespace {

constexpr Int kMinInt = std::numeric_limits<Int>::min();
constexpr Int kMaxInt = std::numeric_limits<Int>::max();
constexpr Long kMinLong = std::numeric_limits<Long>::min();
constexpr Double kNotANumber = std::numeric_limits<Double>::quiet_NaN();

TEST(JavaArithmetic, IntegersWrap) {
    EXPECT_EQ(add(kMaxInt, 1), kMinInt);
    EXPECT_EQ(multiply(kMaxInt, 2), -2);
    EXPECT_EQ(absolute(kMinInt), kMinInt);
    EXPECT_EQ(divide(kMinLong, Long{-1}), kMinLong);
    EXPECT_EQ(remainder(kMinInt, -1), 0);
}

TEST(JavaArithmetic, ShiftsMaskTheirDistance) {
    EXPECT_EQ(shiftLeft(1, 33), 2);
    EXPECT_EQ(shiftLeft(Long{1}, 33), Long{1} << 33);
    EXPECT_EQ(shiftRight(-8, -31), -4);
    EXPECT_EQ(shiftRightUnsigned(-1, 60), 15);
}

TEST(JavaArithmetic, ConversionsSaturate) {
    EXPECT_EQ((convert<Double, Int>(2147483648.0)), kMaxInt);
    EXPECT_EQ((convert<Double, Int>(-2147483647.9)), kMinInt + 1);
    EXPECT_EQ((convert<Float, Long>(-1e30F)), kMinLong);
    EXPECT_EQ((convert<Double, Long>(kNotANumber)), 0);
}

TEST(JavaArithmetic, TheFloatingRemainderIsExact) {
    using Limits = std::numeric_limits<Double>;
    std::vector<Double> values{0,
                               0.1,
                               0.3,
                               1,
                               3,
                               0x1p52,
                               Limits::denorm_min(),
                               Limits::min(),
                               Limits::max(),
                               Limits::infinity(),
                               kNotANumber};
    std::mt19937_64 random(1);
    for (int count = 0; count < 100; ++count) {
        const Double value =
            std::ldexp(static_cast<Double>(random()), static_cast<int>(random() % 60));
        const Double multiple = value * static_cast<Double>(random() % 1000);
        values.insert(values.end(), {value, -multiple, std::nextafter(multiple, 0)});
    }
    for (const Double left : values) {
        for (const Double right : values) {
            const Double expected = std::fmod(left, right);
            const Double actual = remainder(left, right);
            ASSERT_TRUE(std::isnan(expected)
                            ? std::isnan(actual)
                            : std::bit_cast<Long>(actual) == std::bit_cast<Long>(expected))
                << left << " % " << right;
        }
    }
}

TEST(JavaArithmetic, AnUnorderedComparisonGivesWhatItsBytecodeSays) {
    EXPECT_EQ((compare<Double, -1>(kNotANumber, 0)), -1);
    EXPECT_EQ((compare<Double, 1>(0, kNotANumber)), 1);
    EXPECT_EQ((compare<Double, 1>(0.0, -0.0)), 0);
}

}  // namespace
}  // namespace rtjvm::interpreter::java
