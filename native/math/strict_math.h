#pragma once

// The functions of java.lang.StrictMath. Its specification fixes every result to the bit, by naming
// the algorithms and coefficients of fdlibm 5.3, so the C library cannot stand in. For the same
// reason the order of the operations in these files must not change.

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace rtjvm::native::strict {

double sin(double x);
double cos(double x);
double tan(double x);
double asin(double x);
double acos(double x);
double atan(double x);
double atan2(double y, double x);
double log(double x);
double log10(double x);
double log1p(double x);
double expm1(double x);
double sinh(double x);
double cosh(double x);
double tanh(double x);

/// The upper 32 bits of |x|. The algorithms state their ranges in these.
inline std::int32_t magnitude(double x) {
    return static_cast<std::int32_t>((std::bit_cast<std::uint64_t>(x) >> 32) & 0x7FFFFFFF);
}

inline double fromUpperBits(std::int32_t bits) {
    return std::bit_cast<double>(static_cast<std::uint64_t>(bits) << 32);
}

/// x with its lower 32 bits cleared, so that products of such numbers are exact.
inline double upperHalf(double x) {
    return std::bit_cast<double>(std::bit_cast<std::uint64_t>(x) & ~std::uint64_t{0xFFFFFFFF});
}

/// c[first] + x * (c[first + step] + x * (...)).
template <std::size_t kCount>
double horner(double x, const std::array<double, kCount>& c, std::size_t first = 0,
              std::size_t step = 1) {
    std::size_t index = first + ((kCount - 1 - first) / step * step);
    double sum = c[index];
    while (index != first) {
        index -= step;
        sum = c[index] + (x * sum);
    }
    return sum;
}

}  // namespace rtjvm::native::strict
