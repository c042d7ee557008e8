// Logarithms, expm1 and the hyperbolic functions.

#include <cmath>
#include <numbers>

#include "native/math/strict_math.h"

namespace rtjvm::native::strict {
namespace {

/// ln 2 in two parts. Small multiples of the first are exact.
constexpr double kLn2Head = 6.93147180369123816490e-01;
constexpr double kLn2Tail = 1.90821492927058770002e-10;
constexpr double kLargestExponent = 7.09782712893383973096e+02;

/// In s^2, where log(1 + f) = 2s + s * s^2 * (this polynomial) and s = f / (2 + f).
constexpr std::array kLogarithm = {6.666666666666735130e-01, 3.999999999940941908e-01,
                                   2.857142874366239149e-01, 2.222219843214978396e-01,
                                   1.818357216161805012e-01, 1.531383769920937332e-01,
                                   1.479819860511658591e-01};

/// The first 20 bits of a normal number's fraction.
std::int32_t leadingFraction(double x) { return magnitude(x) & 0x000FFFFF; }

/// x = `multiple` * ln 2 + `head` - `tail`, with the remainder at most ln 2 / 2 in size.
struct Exponent {
    int multiple = 0;
    double head;
    double tail = 0;

    explicit Exponent(double x) : head(x) {
        const std::int32_t size = magnitude(x);
        if (size > 0x3FD62E42) {
            const double estimate = (std::numbers::log2e * x) + std::copysign(0.5, x);
            multiple = static_cast<int>(size < 0x3FF0A2B2 ? std::copysign(1.0, x) : estimate);
            head = x - (multiple * kLn2Head);
            tail = multiple * kLn2Tail;
        }
    }
};

/// For x from ln 2 / 2 to kLargestExponent, which is all that the hyperbolic functions need.
double exponential(double x) {
    constexpr std::array kExponential = {1.66666666666666019037e-01, -2.77777777770155933842e-03,
                                         6.61375632143793436117e-05, -1.65339022054652515390e-06,
                                         4.13813679705723846039e-08};
    const Exponent parts(x);
    const double rest = parts.head - parts.tail;
    const double square = rest * rest;
    const double curve = rest - (square * horner(square, kExponential));
    return std::ldexp(1 - ((parts.tail - (rest * curve / (2 - curve))) - parts.head),
                      parts.multiple);
}

/// exp(x) / 2 for x from 22 up, also where exp(x) itself would overflow.
double halfExponential(double x) {
    if (magnitude(x) < 0x40862E42) {
        return 0.5 * exponential(x);
    }
    if (x > 7.10475860073943863426e+02) {
        return INFINITY;
    }
    const double root = exponential(0.5 * x);
    return 0.5 * root * root;
}

/// 2^multiple * (1 + rest - error) - 1, in the order that loses least.
double scaleLessOne(int multiple, double rest, double error) {
    if (multiple == -1) {
        return (0.5 * (rest - error)) - 0.5;
    }
    if (multiple == 1) {
        return rest < -0.25 ? -2 * (error - (rest + 0.5)) : 1 + (2 * (rest - error));
    }
    if (multiple < 0 || multiple > 56) {
        return std::ldexp(1 - (error - rest), multiple) - 1;
    }
    const double scaledOne = std::ldexp(1.0, -multiple);
    return std::ldexp(
        multiple < 20 ? (1 - scaledOne) - (error - rest) : (rest - (error + scaledOne)) + 1,
        multiple);
}

/// k ln 2 + log(1 + f) + correction, for a tiny f.
double log1pNearPowerOfTwo(double k, double f, double correction) {
    const double tail = (k * kLn2Tail) + correction;
    const double deficit = 0.5 * f * f * (1 - (0.66666666666666666 * f));
    return (k * kLn2Head) - ((deficit - tail) - f);
}

}  // namespace

double log(double x) {
    if (!(x > 0) || std::isinf(x)) {
        return std::log(x);
    }
    // x = 2^k * (1 + f), with 1 + f between sqrt(1/2) and sqrt(2).
    int exponent = 0;
    const double fraction = std::frexp(x, &exponent);
    const std::int32_t leading = leadingFraction(fraction);
    const bool pastRootTwo = leading >= 0x6A09C;
    const double k = pastRootTwo ? exponent : exponent - 1;
    const double f = (pastRootTwo ? fraction : 2 * fraction) - 1;
    if (leading == 0 || leading >= 0xFFFFE) {
        const double deficit = f * f * (0.5 - (0.33333333333333333 * f));
        return (k * kLn2Head) - ((deficit - (k * kLn2Tail)) - f);
    }
    const double s = f / (2 + f);
    const double square = s * s;
    const double fourth = square * square;
    const double series =
        (square * horner(fourth, kLogarithm, 0, 2)) + (fourth * horner(fourth, kLogarithm, 1, 2));
    if (leading >= 0x6147A && leading <= 0x6B851) {
        const double halfSquare = 0.5 * f * f;
        return (k * kLn2Head) - ((halfSquare - ((s * (halfSquare + series)) + (k * kLn2Tail))) - f);
    }
    return (k * kLn2Head) - (((s * (f - series)) - (k * kLn2Tail)) - f);
}

double log10(double x) {
    if (!(x > 0) || std::isinf(x)) {
        return std::log(x);
    }
    const int exponent = std::ilogb(x) + (x < 1 ? 1 : 0);
    const double small = (exponent * 3.69423907715893078616e-13) +
                         (std::numbers::log10e * log(std::ldexp(x, -exponent)));
    return small + (exponent * 3.01029995663611771306e-01);
}

double log1p(double x) {
    if (!(x > -1) || std::isinf(x)) {
        return std::log1p(x);
    }
    const std::int32_t size = magnitude(x);
    if (size < 0x3E200000) {
        return size < 0x3C900000 ? x : x - (x * x * 0.5);
    }
    double k = 0;
    double f = x;
    double correction = 0;
    if (size >= (x > 0 ? 0x3FDA827A : 0x3FD2BEC4)) {
        const bool huge = size >= 0x43400000;
        const double sum = huge ? x : 1 + x;
        const std::int32_t leading = leadingFraction(sum);
        const int exponent = std::ilogb(sum) + (leading < 0x6A09E ? 0 : 1);
        if (!huge) {
            correction = (sum >= 2 ? 1 - (sum - x) : x - (sum - 1)) / sum;
        }
        k = exponent;
        f = std::ldexp(sum, -exponent) - 1;
        correction = exponent == 0 ? 0 : correction;
        if (leading == 0 || leading > 0xFFFFC) {
            return log1pNearPowerOfTwo(k, f, correction);
        }
    }
    const double halfSquare = 0.5 * f * f;
    const double s = f / (2 + f);
    const double series = s * s * horner(s * s, kLogarithm);
    const double tail = (k * kLn2Tail) + correction;
    return (k * kLn2Head) - ((halfSquare - ((s * (halfSquare + series)) + tail)) - f);
}

double expm1(double x) {
    constexpr std::array kRational = {1.0,
                                      -3.33333333333331316428e-02,
                                      1.58730158725481460165e-03,
                                      -7.93650757867487942473e-05,
                                      4.00821782732936239552e-06,
                                      -2.01099218183624371326e-07};
    if (std::isnan(x) || magnitude(x) < 0x3C900000) {
        return x;
    }
    if (x > kLargestExponent) {
        return INFINITY;
    }
    if (x < 0 && magnitude(x) >= 0x4043687A) {
        return -1;
    }
    const Exponent parts(x);
    const double rest = parts.head - parts.tail;
    const double half = 0.5 * rest;
    const double halfSquare = rest * half;
    const double ratio = horner(halfSquare, kRational);
    const double t = 3 - (ratio * half);
    const double excess = halfSquare * ((ratio - t) / (6 - (rest * t)));
    if (parts.multiple == 0) {
        return rest - ((rest * excess) - halfSquare);
    }
    const double lost = (parts.head - rest) - parts.tail;
    return scaleLessOne(parts.multiple, rest, ((rest * (excess - lost)) - lost) - halfSquare);
}

double sinh(double x) {
    const std::int32_t size = magnitude(x);
    if (!std::isfinite(x) || size < 0x3E300000) {
        return x;
    }
    if (size >= 0x40360000) {
        return std::copysign(halfExponential(std::fabs(x)), x);
    }
    const double t = expm1(std::fabs(x));
    return std::copysign(0.5, x) *
           (size < 0x3FF00000 ? (2 * t) - (t * t / (t + 1)) : t + (t / (t + 1)));
}

double cosh(double x) {
    const std::int32_t size = magnitude(x);
    x = std::fabs(x);
    if (size >= 0x40360000) {
        return std::isfinite(x) ? halfExponential(x) : x;
    }
    if (size >= 0x3FD62E43) {
        const double power = exponential(x);
        return (0.5 * power) + (0.5 / power);
    }
    const double t = expm1(x);
    return 1 + (t * t / (2 * (1 + t)));
}

double tanh(double x) {
    const std::int32_t size = magnitude(x);
    if (std::isnan(x) || size < 0x3C800000) {
        return x;
    }
    if (size >= 0x3FF00000) {
        return std::copysign(size >= 0x40360000 ? 1 : 1 - (2 / (expm1(2 * std::fabs(x)) + 2)), x);
    }
    const double t = expm1(-2 * std::fabs(x));
    return std::copysign(-t / (t + 2), x);
}

}  // namespace rtjvm::native::strict
