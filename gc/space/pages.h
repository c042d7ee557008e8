#pragma once

// The heap's dealings with the operating system.

#include <cstddef>
#include <span>

#include "support/work.h"

namespace rtjvm::gc {

/// A multiple of every page size in use. Memory goes back to the system in pieces of this size,
/// since a system call cannot be preempted.
inline constexpr std::size_t kReleaseBytes = std::size_t{64} << 10;
inline constexpr Work kReleaseWork = 4096;

/// Gives back the kReleaseBytes at an offset that is a multiple of it. They read as zero
/// afterwards.
void releasePages(std::byte* base, std::size_t offset);

/// Makes the pages resident, so that using them takes no page fault.
void touchPages(std::span<std::byte> region, WorkMeter& meter);

/// Huge pages bring far fewer faults and TLB misses, but one fault can take a millisecond.
void setHugePages(std::span<std::byte> region, bool wanted);

/// A space begins this far below a huge page's boundary, so that a small program stays small.
inline constexpr std::size_t kSmallPagesBytes = std::size_t{256} << 10;
inline constexpr std::size_t kSpaceOffset = (std::size_t{2} << 20) - kSmallPagesBytes;

/// For --gc-verify: spoils freed memory, so that using a stale reference fails at once. Only the
/// start of a long range is spoilt.
void poisonMemory(std::byte* start, std::size_t bytes);

/// Memory that is used from the bottom up, and remembers how far, so that what lies above is known
/// to be zero. Positions are byte offsets from the base.
class HighWater {
public:
    explicit HighWater(std::size_t start) : mark_(start) {}

    /// Notes the use of a range, and says whether it is still zero.
    bool use(std::size_t start, std::size_t end) {
        const bool untouched = start >= mark_;
        mark_ = end > mark_ ? end : mark_;
        return untouched;
    }

    /// Gives back pages from the top down to `floor`, and says whether it has finished.
    bool releaseDownTo(std::byte* base, std::size_t floor, Work& budget);

private:
    std::size_t mark_;
};

}  // namespace rtjvm::gc
