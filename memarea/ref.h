#pragma once

#include <cstddef>
#include <cstdint>

namespace rtjvm {

/// A Java reference: the object's distance from the base of the address space, in granules. It
/// never changes, under any collector, so it may key a table or seed a hash.
enum class Ref : std::uint32_t {};

inline constexpr Ref kNull{};

/// Objects are aligned to a granule, and their sizes are multiples of it.
inline constexpr std::size_t kGranule = 8;

constexpr std::uint32_t raw(Ref ref) { return static_cast<std::uint32_t>(ref); }

/// The distance from the base in bytes.
constexpr std::size_t offsetOf(Ref ref) { return std::size_t{raw(ref)} * kGranule; }

constexpr Ref refAtOffset(std::size_t offset) { return static_cast<Ref>(offset / kGranule); }

constexpr Ref advance(Ref ref, std::size_t bytes) { return refAtOffset(offsetOf(ref) + bytes); }

constexpr std::size_t roundToGranule(std::size_t bytes) {
    return (bytes + kGranule - 1) & ~(kGranule - 1);
}

/// Object.hashCode: 31 well-mixed bits.
constexpr std::int32_t identityHash(Ref ref) {
    return static_cast<std::int32_t>((raw(ref) * 0x9E3779B97F4A7C15ULL) >> 33);
}

}  // namespace rtjvm
