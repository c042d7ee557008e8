// sin, cos and tan: reduce the argument to [-pi/4, pi/4], then evaluate a polynomial.

#include <cmath>
#include <numbers>

#include "native/math/strict_math.h"

namespace rtjvm::native::strict {
namespace {

/// An angle as `quadrant` * pi/2 + `head` + `tail`.
struct Reduced {
    int quadrant;
    double head;
    double tail;
};

/// pi/2 in pieces of 33 bits, each with all that remains after it.
struct Piece {
    double bits;
    double rest;
};

constexpr std::array<Piece, 3> kHalfPiPieces = {{
    {1.57079632673412561417e+00, 6.07710050650619224932e-11},
    {6.07710050630396597660e-11, 2.02226624879595063154e-21},
    {2.02226624871116645580e-21, 8.47842766036889956997e-32},
}};

/// The binary digits of 2/pi, after two words of zeros.
constexpr std::array<std::uint64_t, 21> kTwoOverPi = {0,
                                                      0,
                                                      0xA2F9836E4E441529,
                                                      0xFC2757D1F534DDC0,
                                                      0xDB6295993C439041,
                                                      0xFE5163ABDEBBC561,
                                                      0xB7246E3A424DD2E0,
                                                      0x06492EEA09D1921C,
                                                      0xFE1DEB1CB129A73E,
                                                      0xE88235F52EBB4484,
                                                      0xE99C7026B45F7E41,
                                                      0x3991D639835339F4,
                                                      0x9C845F8BBDF9283B,
                                                      0x1FF897FFDE05980F,
                                                      0xEF2F118B5A0A6D1F,
                                                      0x6D367ECF27CB09B7,
                                                      0x4F463F669E5FEA2D,
                                                      0x7527BAC7EBE5F17B,
                                                      0x3D0739F78A5292EA,
                                                      0x6BFB5FB11F8D5D08,
                                                      0x56033046FC7B6BAB};

Reduced withRest(int quadrant, double difference, double rest) {
    const double head = difference - rest;
    return {quadrant, head, (difference - head) - rest};
}

/// For x up to 2^19 * pi/2: subtracts more pieces of pi/2 the more digits cancel.
Reduced reduceBySubtracting(double x) {
    const int n = static_cast<int>((x * (2 / std::numbers::pi)) + 0.5);  // NOLINT(*-roundings)
    const double count = n;
    double difference = x - (count * kHalfPiPieces[0].bits);
    Reduced result = withRest(n, difference, count * kHalfPiPieces[0].rest);
    if (n < 32 && magnitude(x) != magnitude(count * (std::numbers::pi / 2))) {
        return result;
    }
    constexpr std::array kBearableLoss = {16, 49};
    for (std::size_t round = 0; round < kBearableLoss.size(); ++round) {
        if ((magnitude(x) >> 20) - (magnitude(result.head) >> 20) <= kBearableLoss[round]) {
            break;
        }
        const Piece& piece = kHalfPiPieces[round + 1];
        const double before = difference;
        const double taken = count * piece.bits;
        difference = before - taken;
        result = withRest(n, difference, (count * piece.rest) - ((before - difference) - taken));
    }
    return result;
}

/// Payne and Hanek: multiplies by just those digits of 2/pi that affect the result modulo 4.
Reduced reduceByMultiplying(double x) {
    using Wide = unsigned __int128;
    int exponent = 0;
    const auto mantissa = static_cast<std::uint64_t>(std::ldexp(std::frexp(x, &exponent), 53));
    const auto digits = [&](int word) {
        const int position = 128 + (exponent - 53 - 2) + (64 * word);
        const Wide pair = Wide{kTwoOverPi[position / 64]} << 64 | kTwoOverPi[(position / 64) + 1];
        return static_cast<std::uint64_t>(pair << (position % 64) >> 64);
    };
    const Wide low = Wide{mantissa} * digits(2);
    const Wide high =
        (Wide{mantissa * digits(0)} << 64) + (Wide{mantissa} * digits(1)) + (low >> 64);

    // Two bits of quadrant, then a fraction, which is read as signed to round to the nearest.
    const auto fraction = static_cast<__int128>(high << 2 | static_cast<std::uint64_t>(low) >> 62);
    const int quadrant = static_cast<int>(high >> 126) + (fraction < 0 ? 1 : 0);
    const auto first = static_cast<double>(fraction);
    const double second =
        static_cast<double>(fraction - static_cast<__int128>(first)) +
        std::ldexp(static_cast<double>(static_cast<std::uint64_t>(low) << 2), -64);

    constexpr double kHalfPi = std::numbers::pi / 2;
    constexpr double kHalfPiError = 6.12323399573676603587e-17;
    const double product = first * kHalfPi;
    const double error =
        std::fma(first, kHalfPi, -product) + ((first * kHalfPiError) + (second * kHalfPi));
    return withRest(quadrant, std::ldexp(product, -128), std::ldexp(-error, -128));
}

Reduced reduce(double x) {
    const std::int32_t size = magnitude(x);
    if (size <= 0x3FE921FB) {
        return {0, x, 0};
    }
    if (x < 0) {
        const Reduced mirrored = reduce(-x);
        return {-mirrored.quadrant, -mirrored.head, -mirrored.tail};
    }
    if (size < 0x4002D97C) {
        const double difference = x - kHalfPiPieces[0].bits;
        return size == 0x3FF921FB
                   ? withRest(1, difference - kHalfPiPieces[1].bits, kHalfPiPieces[1].rest)
                   : withRest(1, difference, kHalfPiPieces[0].rest);
    }
    return size <= 0x413921FB ? reduceBySubtracting(x) : reduceByMultiplying(x);
}

double sineNearZero(const Reduced& angle) {
    constexpr std::array kSine = {-1.66666666666666324348e-01, 8.33333333332248946124e-03,
                                  -1.98412698298579493134e-04, 2.75573137070700676789e-06,
                                  -2.50507602534068634195e-08, 1.58969099521155010221e-10};
    const double x = angle.head;
    if (magnitude(x) < 0x3E400000) {
        return x;
    }
    const double square = x * x;
    const double cube = square * x;
    const double higher = horner(square, kSine, 1);
    if (angle.quadrant == 0 && angle.tail == 0) {
        return x + (cube * (kSine[0] + (square * higher)));
    }
    return x -
           (((square * ((0.5 * angle.tail) - (cube * higher))) - angle.tail) - (cube * kSine[0]));
}

double cosineNearZero(const Reduced& angle) {
    constexpr std::array kCosine = {4.16666666666666019037e-02, -1.38888888888741095749e-03,
                                    2.48015872894767294178e-05, -2.75573143513906633035e-07,
                                    2.08757232129817482790e-09, -1.13596475577881948265e-11};
    const std::int32_t size = magnitude(angle.head);
    if (size < 0x3E400000) {
        return 1;
    }
    const double square = angle.head * angle.head;
    const double higher = (square * (square * horner(square, kCosine))) - (angle.head * angle.tail);
    // Taken from both 1 and x^2/2, to keep their difference exact.
    double shift = 0;
    if (size >= 0x3FD33333) {
        shift = size > 0x3FE90000 ? 0.28125 : fromUpperBits(size - 0x00200000);
    }
    return (1 - shift) - (((0.5 * square) - shift) - higher);
}

/// -1 / (head + tail), where `sum` is that sum rounded.
double negatedReciprocal(double sum, double head, double tail) {
    const double upper = upperHalf(sum);
    const double lower = tail - (upper - head);
    const double estimate = -1 / sum;
    const double rough = upperHalf(estimate);
    return rough + (estimate * ((1 + (rough * upper)) + (rough * lower)));
}

double tangentNearZero(double x, double tail, bool cotangent) {
    constexpr std::array kTangent = {
        3.33333333333334091986e-01, 1.33333333333201242699e-01, 5.39682539762260521377e-02,
        2.18694882948595424599e-02, 8.86323982359930005737e-03, 3.59207910759131235356e-03,
        1.45620945432529025516e-03, 5.88041240820264096874e-04, 2.46463134818469906812e-04,
        7.81794442939557092300e-05, 7.14072491382608190305e-05, -1.85586374855275456654e-05,
        2.59073051863633712884e-05};
    if (magnitude(x) < 0x3E300000) {
        return cotangent ? negatedReciprocal(x + tail, x, tail) : x;
    }
    // Near pi/4 the polynomial is evaluated at the distance from pi/4.
    const bool folded = magnitude(x) >= 0x3FE59428;
    const double sign = std::copysign(1.0, x);
    if (folded) {
        x = ((std::numbers::pi / 4) - (sign * x)) + (3.06161699786838301793e-17 - (sign * tail));
        tail = 0;
    }
    const double square = x * x;
    const double fourth = square * square;
    const double cube = square * x;
    const double higher =
        horner(fourth, kTangent, 1, 2) + (square * horner(fourth, kTangent, 2, 2));
    const double excess = (tail + (square * ((cube * higher) + tail))) + (kTangent[0] * cube);
    const double tangent = x + excess;
    if (folded) {
        const double unit = cotangent ? -1 : 1;
        return sign * (unit - (2 * (x - ((tangent * tangent / (tangent + unit)) - excess))));
    }
    return cotangent ? negatedReciprocal(tangent, x, excess) : tangent;
}

/// sin(x + `turns` * pi/2).
double shiftedSine(double x, int turns) {
    if (!std::isfinite(x)) {
        return NAN;
    }
    const Reduced angle = reduce(x);
    const int quadrant = angle.quadrant + turns;
    const double value = (quadrant & 1) == 0 ? sineNearZero(angle) : cosineNearZero(angle);
    return (quadrant & 2) == 0 ? value : -value;
}

}  // namespace

double sin(double x) { return shiftedSine(x, 0); }

double cos(double x) { return shiftedSine(x, 1); }

double tan(double x) {
    if (!std::isfinite(x)) {
        return NAN;
    }
    const Reduced angle = reduce(x);
    return tangentNearZero(angle.head, angle.tail, (angle.quadrant & 1) != 0);
}

}  // namespace rtjvm::native::strict
