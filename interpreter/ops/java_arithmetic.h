#pragma once

// Java's arithmetic where it differs from C++'s: integers wrap, shifts mask their distance, and
// conversions saturate.

#include <bit>
#include <cmath>
#include <concepts>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace rtjvm::interpreter::java {

using Byte = std::int8_t;
using Char = std::uint16_t;
using Short = std::int16_t;
using Int = std::int32_t;
using Long = std::int64_t;
using Float = float;
using Double = double;

/// The same bits in a type whose overflow is defined.
template <class T>
constexpr auto wrapping(T value) {
    if constexpr (std::integral<T>) {
        return static_cast<std::make_unsigned_t<T>>(value);
    } else {
        return value;
    }
}

template <class T>
constexpr T add(T left, T right) {
    return static_cast<T>(wrapping(left) + wrapping(right));
}

template <class T>
constexpr T subtract(T left, T right) {
    return static_cast<T>(wrapping(left) - wrapping(right));
}

template <class T>
constexpr T multiply(T left, T right) {
    return static_cast<T>(wrapping(left) * wrapping(right));
}

template <class T>
constexpr T negate(T value) {
    return static_cast<T>(-wrapping(value));
}

/// An integer divisor must not be zero, here or in `remainder`.
template <class T>
constexpr T divide(T left, T right) {
    return std::integral<T> && right == -1 ? negate(left) : left / right;
}

/// std::fmod takes a step for each bit of the quotient. While that is a whole number of a Double's
/// precision, one fused multiply and add gives the same result.
inline Double floatingRemainder(Double left, Double right) {
    constexpr Double kExactQuotients = 0x1p52;
    const Double dividend = std::abs(left);
    const Double divisor = std::abs(right);
    if (dividend < divisor) {
        return left;
    }
    const Double quotient = dividend / divisor;
    if (!(quotient < kExactQuotients)) {
        return std::fmod(left, right);
    }
    const Double rest =
        std::fma(-static_cast<Double>(static_cast<Long>(quotient)), divisor, dividend);
    // The division may have rounded up to the next whole number.
    return std::copysign(rest < 0 ? rest + divisor : rest, left);
}

template <class T>
constexpr T remainder(T left, T right) {
    if constexpr (std::integral<T>) {
        return right == -1 ? 0 : left % right;
    } else {
        return static_cast<T>(floatingRemainder(left, right));
    }
}

template <class T>
constexpr T bitAnd(T left, T right) {
    return left & right;
}

template <class T>
constexpr T bitOr(T left, T right) {
    return left | right;
}

template <class T>
constexpr T bitXor(T left, T right) {
    return left ^ right;
}

template <class T>
inline constexpr Int kShiftMask = std::numeric_limits<T>::digits;

template <class T>
constexpr T shiftLeft(T value, Int distance) {
    return static_cast<T>(wrapping(value) << (distance & kShiftMask<T>));
}

template <class T>
constexpr T shiftRight(T value, Int distance) {
    return value >> (distance & kShiftMask<T>);
}

template <class T>
constexpr T shiftRightUnsigned(T value, Int distance) {
    return static_cast<T>(wrapping(value) >> (distance & kShiftMask<T>));
}

template <class T>
constexpr T rotateLeft(T value, Int distance) {
    return static_cast<T>(std::rotl(wrapping(value), distance & kShiftMask<T>));
}

/// -1, 0 or 1, or `kUnordered` if either side is not a number.
template <class T, Int kUnordered = 0>
constexpr Int compare(T left, T right) {
    if constexpr (std::floating_point<T>) {
        if (std::isunordered(left, right)) {
            return kUnordered;
        }
    }
    return Int{left > right} - Int{left < right};
}

template <class From, class To>
constexpr To convert(From value) {
    if constexpr (std::floating_point<From> && std::integral<To>) {
        constexpr auto kLimit = -static_cast<From>(std::numeric_limits<To>::min());
        if (!(std::abs(value) < kLimit)) [[unlikely]] {
            if (std::isnan(value)) {
                return 0;
            }
            return value > 0 ? std::numeric_limits<To>::max() : std::numeric_limits<To>::min();
        }
    }
    return static_cast<To>(value);
}

template <class T>
constexpr T absolute(T value) {
    if constexpr (std::integral<T>) {
        return value < 0 ? negate(value) : value;
    } else {
        return std::abs(value);
    }
}

template <std::integral T>
constexpr T minimum(T left, T right) {
    return left < right ? left : right;
}

template <std::integral T>
constexpr T maximum(T left, T right) {
    return left > right ? left : right;
}

inline Double squareRoot(Double value) { return std::sqrt(value); }

}  // namespace rtjvm::interpreter::java
