#pragma once

#include <cstddef>
#include <cstdint>

#include "memarea/ref.h"
#include "support/reservation.h"

// One reservation holds everything that a Ref or a ClassId can name:
//
//   0      64          64 KB       1 GB        5 GB          12 GB          32 GB
//   | null | hot state | metadata  |  scoped   |  immortal   |  heap        |
//
// The first 64 bytes stay zero, so null has class 0, body 0 and length 0. The order makes "is it
// scoped?" and "is it in the heap?" one comparison each.

namespace rtjvm {

inline constexpr std::size_t kGigabyte = std::size_t{1} << 30;

/// Where the barriers' state lies.
inline constexpr std::size_t kCollectorStateOffset = 64;

inline constexpr std::size_t kMetadataOffset = std::size_t{64} << 10;
inline constexpr Ref kScopedStart = refAtOffset(1 * kGigabyte);
inline constexpr Ref kScopedEnd = refAtOffset(5 * kGigabyte);
inline constexpr Ref kImmortalStart = kScopedEnd;
inline constexpr Ref kImmortalEnd = refAtOffset(12 * kGigabyte);
/// The heap begins here until a mission starts, which leaves its objects below a higher boundary.
inline constexpr Ref kHeapZoneStart = kImmortalEnd;
inline constexpr std::size_t kAddressSpaceBytes = 32 * kGigabyte;

constexpr bool isScoped(Ref ref) { return raw(ref) - 1 < raw(kScopedEnd) - 1; }

[[gnu::always_inline]] inline std::byte* addressOf(std::byte* base, Ref ref) {
    return base + offsetOf(ref);
}

class AddressSpace {
public:
    AddressSpace() : reservation_(kAddressSpaceBytes) {}

    [[nodiscard]] std::byte* base() const { return reservation_.begin(); }

    /// Zeroed, granule-aligned and never freed: for Layouts and whatever else a class needs.
    /// Throws std::bad_alloc when the zone is full.
    void* allocateMetadata(std::size_t bytes);

    [[nodiscard]] std::size_t metadataBytes() const { return metadataTop_ - kMetadataOffset; }

private:
    Reservation reservation_;
    std::size_t metadataTop_ = kMetadataOffset;
};

}  // namespace rtjvm
