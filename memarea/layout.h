#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "memarea/ref.h"

namespace rtjvm {

/// Where a Layout lies in the metadata zone, in granules from the base.
enum class ClassId : std::uint32_t {};

enum class LayoutKind : std::uint8_t {
    Plain,
    PrimitiveArray,
    ReferenceArray,
    // Subclasses of java.lang.ref.Reference. Their first reference field is the referent, and
    // their second the queue.
    SoftReference,
    WeakReference,
    PhantomReference,
};

inline constexpr std::uint32_t kFirstFieldOffset = 8;
inline constexpr std::uint32_t kLengthOffset = 8;

constexpr std::uint32_t firstElementOffset(std::size_t elementBytes) {
    return elementBytes == 8 ? 16 : 12;
}

constexpr std::size_t elementOffset(std::size_t elementBytes, std::size_t index) {
    return firstElementOffset(elementBytes) + (elementBytes * index);
}

constexpr std::size_t arrayBytes(std::size_t elementBytes, std::size_t length) {
    return roundToGranule(elementOffset(elementBytes, length));
}

/// All that memory management knows of a class. It must lie in the metadata zone.
struct Layout {
    /// Of an instance, header included; a multiple of kGranule. Unused for arrays.
    std::uint32_t instanceBytes = kFirstFieldOffset;
    LayoutKind kind = LayoutKind::Plain;
    /// 1, 2, 4 or 8 for an array, otherwise 0.
    std::uint8_t elementBytes = 0;
    /// Has a finalize() that does something. Instances must not come from the inline fast path.
    bool finalizable = false;
    /// Describes the object that holds a class's static fields. Only --count-events asks.
    bool holdsStatics = false;
    /// Byte offsets of all reference fields, inherited ones first.
    std::span<const std::uint32_t> referenceOffsets;

    [[nodiscard]] bool isArray() const { return elementBytes != 0; }
    [[nodiscard]] bool hasReferent() const { return kind >= LayoutKind::SoftReference; }
};

[[gnu::always_inline]] inline Layout& layoutAt(std::byte* base, ClassId id) {
    return *reinterpret_cast<Layout*>(base + (static_cast<std::size_t>(id) * kGranule));
}

inline ClassId classIdOf(const std::byte* base, const Layout& layout) {
    const auto offset = reinterpret_cast<const std::byte*>(&layout) - base;
    return static_cast<ClassId>(static_cast<std::size_t>(offset) / kGranule);
}

}  // namespace rtjvm
