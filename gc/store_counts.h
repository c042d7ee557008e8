#pragma once

#include <array>
#include <cstdint>

namespace rtjvm::gc {

/// The census of reference stores that --count-events takes.
struct StoreCounts {
    enum Place : std::uint8_t { kHeap, kImmortal, kScoped, kNowhere };
    enum Route : std::uint8_t { kField, kStatic, kElement, kNative };

    std::array<std::uint64_t, 4> byRoute{};
    /// By the holder's place, then by the value's, which is kNowhere for null.
    std::array<std::array<std::uint64_t, 4>, 3> byPlace{};
    /// Holder and value lie in different areas.
    std::uint64_t interArea = 0;
    /// The colour barrier met a white value.
    std::uint64_t shaded = 0;
    /// Set around a store that C++ code makes.
    bool inNative = false;
};

}  // namespace rtjvm::gc
