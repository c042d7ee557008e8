// Math, StrictMath, and the bits of floating-point numbers.

#include <bit>
#include <cmath>
#include <limits>

#include "native/math/strict_math.h"
#include "native/registry.h"

namespace rtjvm::native {
namespace {

template <double (*kFunction)(double)>
double unaryMath(Thread& /*thread*/, double x) {
    return kFunction(x);
}

template <double (*kFunction)(double, double)>
double binaryMath(Thread& /*thread*/, double x, double y) {
    return kFunction(x, y);
}

template <class To, class From>
To sameBits(Thread& /*thread*/, From value) {
    return std::bit_cast<To>(value);
}

template <class T>
T fusedMultiplyAdd(Thread& /*thread*/, T a, T b, T c) {
    return std::fma(a, b, c);
}

/// Unlike C, Java has no answer for 1 or -1 to an infinite power, nor for 1 to the power NaN.
double javaPower(double base, double exponent) {
    if (exponent == 2) {
        return base * base;
    }
    return std::fabs(base) == 1 && !std::isfinite(exponent) ? NAN : ::pow(base, exponent);
}

/// C's log10 misrounds one result in 25. Where the processor has a wider type, that cures it.
double roundedLog10(double x) {
    constexpr bool kHasExtendedType = std::numeric_limits<long double>::digits == 64;
    return kHasExtendedType ? static_cast<double>(::log10l(x)) : ::log10(x);
}

/// For a huge angle close to a multiple of pi / 2, the C library is off by more than Java allows.
template <double (*kQuick)(double), double (*kExact)(double)>
double ofAngle(Thread& /*thread*/, double angle) {
    constexpr double kHugeAngle = 1e8;
    return std::fabs(angle) < kHugeAngle ? kQuick(angle) : kExact(angle);
}

bool isBigEndian(Thread& /*thread*/) { return std::endian::native == std::endian::big; }

constexpr std::string_view kUnary = "(D)D";

/// A zero has the sign of `x`, which the C library gets wrong for some huge quotients.
double ieeeRemainder(double x, double y) {
    const double result = std::remainder(x, y);
    return result == 0 ? std::copysign(result, x) : result;
}

}  // namespace

NativeClasses mathNatives() {
    static constexpr NativeMethod kStrictMath[] = {
        leaf<unaryMath<strict::sin>>("sin"),      leaf<unaryMath<strict::cos>>("cos"),
        leaf<unaryMath<strict::tan>>("tan"),      leaf<unaryMath<strict::asin>>("asin"),
        leaf<unaryMath<strict::acos>>("acos"),    leaf<unaryMath<strict::atan>>("atan"),
        leaf<binaryMath<strict::atan2>>("atan2"), leaf<unaryMath<strict::log>>("log"),
        leaf<unaryMath<strict::log10>>("log10"),  leaf<unaryMath<strict::log1p>>("log1p"),
        leaf<unaryMath<strict::expm1>>("expm1"),  leaf<unaryMath<strict::sinh>>("sinh"),
        leaf<unaryMath<strict::cosh>>("cosh"),    leaf<unaryMath<strict::tanh>>("tanh"),
        leaf<unaryMath<::sqrt>>("sqrt"),          leaf<binaryMath<ieeeRemainder>>("IEEEremainder"),
    };
    // Where HotSpot has routines of its own, they nearly always round correctly, as C's do.
    static constexpr NativeMethod kMath[] = {
        leaf<ofAngle<::sin, strict::sin>>("sin", kUnary),
        leaf<ofAngle<::cos, strict::cos>>("cos", kUnary),
        leaf<ofAngle<::tan, strict::tan>>("tan", kUnary),
        leaf<unaryMath<::log>>("log", kUnary),
        leaf<unaryMath<roundedLog10>>("log10", kUnary),
        leaf<unaryMath<::exp>>("exp", kUnary),
        leaf<binaryMath<javaPower>>("pow", "(DD)D"),
        leaf<unaryMath<::sqrt>>("sqrt", kUnary),
        leaf<unaryMath<::floor>>("floor", kUnary),
        leaf<unaryMath<::ceil>>("ceil", kUnary),
        leaf<unaryMath<::rint>>("rint", kUnary),
        leaf<fusedMultiplyAdd<double>>("fma", "(DDD)D"),
        leaf<fusedMultiplyAdd<float>>("fma", "(FFF)F"),
    };
    static constexpr NativeMethod kFloat[] = {
        leaf<sameBits<std::int32_t, float>>("floatToRawIntBits"),
        leaf<sameBits<float, std::int32_t>>("intBitsToFloat"),
    };
    static constexpr NativeMethod kDouble[] = {
        leaf<sameBits<std::int64_t, double>>("doubleToRawLongBits"),
        leaf<sameBits<double, std::int64_t>>("longBitsToDouble"),
    };
    static constexpr NativeMethod kUtf16[] = {leaf<isBigEndian>("isBigEndian")};
    static constexpr NativeClass kClasses[] = {
        {"java/lang/StrictMath", kStrictMath}, {"java/lang/Math", kMath},
        {"java/lang/Float", kFloat},           {"java/lang/Double", kDouble},
        {"java/lang/StringUTF16", kUtf16},
    };
    return kClasses;
}

}  // namespace rtjvm::native
