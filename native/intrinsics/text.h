#pragma once

// The three forms in which the library keeps characters.

#include "native/intrinsics/elements.h"

namespace rtjvm::native {

using Latin1 = Elements<std::uint8_t>;
using Utf16 = Elements<char16_t, std::uint8_t>;
using Chars = Elements<char16_t>;

inline constexpr unsigned kAsciiEnd = 0x80;
inline constexpr unsigned kLatin1End = 0x100;

/// kEnd is a power of two. Never stopping early lets the compiler use vectors.
template <unsigned kEnd, class Unit>
bool areAllBelow(const Unit* units, std::size_t count) {
    Unit bits = 0;
    for (std::size_t i = 0; i < count; ++i) {
        bits |= units[i];
    }
    return bits < kEnd;
}

}  // namespace rtjvm::native
