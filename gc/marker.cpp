#include "gc/marker.h"

#include "gc/space/granule_bits.h"
#include "gc/space/pages.h"

namespace rtjvm::gc {
namespace {

/// An object is on the stack at most once as itself, and once as a remainder of three entries.
constexpr std::size_t greyStackBytes(std::size_t capacityBytes) {
    return 4 * sizeof(Ref) * ((capacityBytes / kGranule) + 1);
}

}  // namespace

Marker::Marker(std::byte* base, std::size_t capacityBytes, References& references)
    : base_(base),
      references_(references),
      marks_(GranuleBits::kBytes),
      grey_(greyStackBytes(capacityBytes)),
      bottom_(reinterpret_cast<Ref*>(grey_.begin()) + 1) {
    Shading& shading = fastPaths(base).shading;
    shading.marks = reinterpret_cast<std::uint64_t*>(marks_.begin());
    shading.greyTop = bottom_;
}

Regions Marker::regionsFor(std::size_t heapBytes) const {
    const std::size_t heapStart = offsetOf(fastPaths(base_).shading.heapStart);
    // Depth-first marking rarely needs more stack. If it does, a step meets a few page faults.
    return {{marks_.begin() + (heapStart / GranuleBits::kScale),
             (kSpaceOffset + heapBytes) / GranuleBits::kScale},
            {grey_.begin(), heapBytes / 64}};
}

}  // namespace rtjvm::gc
