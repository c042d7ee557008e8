// asin, acos, atan and atan2.

#include <cmath>
#include <numbers>

#include "native/math/strict_math.h"

namespace rtjvm::native::strict {
namespace {

using std::numbers::pi;

/// What rounding took from pi/2.
constexpr double kRightAngleError = 6.12323399573676603587e-17;

/// (asin(x) - x) / x, given x^2 up to 1/4.
double arcsineExcess(double square) {
    constexpr std::array kAbove = {1.66666666666666657415e-01, -3.25565818622400915405e-01,
                                   2.01212532134862925881e-01, -4.00555345006794114027e-02,
                                   7.91534994289814532176e-04, 3.47933107596021167570e-05};
    constexpr std::array kBelow = {1.0, -2.40339491173441421878e+00, 2.02094576023350569471e+00,
                                   -6.88283971605453293030e-01, 7.70381505559019352791e-02};
    return square * horner(square, kAbove) / horner(square, kBelow);
}

/// sqrt(square) - upperHalf(root), more exactly than subtracting would give it.
double lowerPartOfRoot(double square, double root) {
    const double upper = upperHalf(root);
    return (square - (upper * upper)) / (root + upper);
}

/// x - atan(x), for |x| below 7/16.
double arctangentDeficit(double x) {
    constexpr std::array kArctangent = {
        3.33333333333329318027e-01,  -1.99999999998764832476e-01, 1.42857142725034663711e-01,
        -1.11111104054623557880e-01, 9.09088713343650656196e-02,  -7.69187620504482999495e-02,
        6.66107313738753120669e-02,  -5.83357013379057348645e-02, 4.97687799461593236017e-02,
        -3.65315727442169155270e-02, 1.62858201153657823623e-02};
    const double square = x * x;
    const double fourth = square * square;
    return x * ((square * horner(fourth, kArctangent, 0, 2)) +
                (fourth * horner(fourth, kArctangent, 1, 2)));
}

/// A known angle, with its rounding error, plus atan(x).
double arctangentFrom(double angle, double error, double x) {
    return angle - ((arctangentDeficit(x) - error) - x);
}

double positiveArctangent(double x) {
    const std::int32_t size = magnitude(x);
    if (size < 0x3FDC0000) {
        return size < 0x3E200000 ? x : x - arctangentDeficit(x);
    }
    if (size < 0x3FE60000) {
        return arctangentFrom(4.63647609000806093515e-01, 2.26987774529616870924e-17,
                              ((2 * x) - 1) / (2 + x));
    }
    if (size < 0x3FF30000) {
        return arctangentFrom(pi / 4, kRightAngleError / 2, (x - 1) / (x + 1));
    }
    if (size < 0x40038000) {
        return arctangentFrom(9.82793723247329054082e-01, 1.39033110312309984516e-17,
                              (x - 1.5) / (1 + (1.5 * x)));
    }
    return size < 0x44100000 ? arctangentFrom(pi / 2, kRightAngleError, -1 / x) : pi / 2;
}

}  // namespace

double asin(double x) {
    const std::int32_t size = magnitude(x);
    if (size >= 0x3FF00000) {
        return std::fabs(x) == 1 ? x * (pi / 2) : NAN;
    }
    if (size < 0x3FE00000) {
        return size < 0x3E400000 ? x : x + (x * arcsineExcess(x * x));
    }
    // asin(x) = pi/2 - 2 asin(sqrt((1 - x) / 2))
    const double square = (1 - std::fabs(x)) * 0.5;
    const double root = std::sqrt(square);
    const double excess = arcsineExcess(square);
    if (size >= 0x3FEF3333) {
        return std::copysign((pi / 2) - ((2 * (root + (root * excess))) - kRightAngleError), x);
    }
    const double small =
        (2 * root * excess) - (kRightAngleError - (2 * lowerPartOfRoot(square, root)));
    return std::copysign((pi / 4) - (small - ((pi / 4) - (2 * upperHalf(root)))), x);
}

double acos(double x) {
    const std::int32_t size = magnitude(x);
    if (size >= 0x3FF00000) {
        return std::fabs(x) == 1 ? (1 - x) * (pi / 2) : NAN;
    }
    if (size < 0x3FE00000) {
        return (pi / 2) - (x - (kRightAngleError - (x * arcsineExcess(x * x))));
    }
    const double square = (1 - std::fabs(x)) * 0.5;
    const double root = std::sqrt(square);
    const double excess = arcsineExcess(square) * root;
    return x < 0 ? pi - (2 * (root + (excess - kRightAngleError)))
                 : 2 * (upperHalf(root) + (excess + lowerPartOfRoot(square, root)));
}

double atan(double x) {
    return std::isnan(x) ? x : std::copysign(positiveArctangent(std::fabs(x)), x);
}

double atan2(double y, double x) {
    if (x == 0 || y == 0 || !std::isfinite(x) || !std::isfinite(y)) {
        // Multiples of pi/4, which the C standard fixes as Java does.
        return std::atan2(y, x);
    }
    if (x == 1) {
        return atan(y);
    }
    constexpr int kNegligible = 60;
    const int exponentGap = (magnitude(y) - magnitude(x)) >> 20;
    double angle = 0;
    if (exponentGap > kNegligible) {
        angle = pi / 2;
    } else if (x > 0 || exponentGap >= -kNegligible) {
        angle = atan(std::fabs(y / x));
    }
    return std::copysign(x > 0 ? angle : pi - (angle - (2 * kRightAngleError)), y);
}

}  // namespace rtjvm::native::strict
