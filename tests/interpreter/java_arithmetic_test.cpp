#include "interpreter/ops/java_arithmetic.h"

#include <gtest/gtest.h>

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

TEST(JavaArithmetic, AnUnorderedComparisonGivesWhatItsBytecodeSays) {
    EXPECT_EQ((compare<Double, -1>(kNotANumber, 0)), -1);
    EXPECT_EQ((compare<Double, 1>(0, kNotANumber)), 1);
    EXPECT_EQ((compare<Double, 1>(0.0, -0.0)), 0);
}

}  // namespace
}  // namespace rtjvm::interpreter::java
