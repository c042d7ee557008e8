#include "memarea/area.h"

#include <algorithm>
#include <cstring>

namespace rtjvm {

Area::Area(AreaKind kind, AreaSpace& space, ByteRange range)
    : top_(range.begin),
      clean_(range.begin),
      dirty_(range.begin),
      range_(range),
      space_(space),
      kind_(kind) {}

void Area::rewind() {
    dirty_ = std::max(dirty_, top_);
    top_ = range_.begin;
    clean_ = range_.begin;
}

void Area::moveTo(ByteRange range) {
    dirty_ = range_.contains(range.begin) ? std::max(dirty_, range.begin) : range.begin;
    range_ = range;
    top_ = range.begin;
    clean_ = range.begin;
}

// Others may allocate here while the meter is charged, so each round looks at the area afresh.
bool Area::prepare(std::uint64_t bytes, WorkMeter& meter) {
    constexpr std::uint64_t kLeastBytes = 512;
    while (bytes > clean_ - top_) {
        if (bytes > range_.end - top_) {
            return false;
        }
        const std::uint64_t step = std::clamp(top_ + bytes - clean_, kLeastBytes, kWipeBytes);
        const ByteRange next{clean_, std::min(clean_ + step, range_.end)};
        if (next.begin < dirty_ && space_.observer != nullptr) {
            space_.observer->forget(refAtOffset(next.begin), refAtOffset(next.end));
        }
        // Fresh memory too, so that its page faults come here, where they are charged for.
        std::memset(space_.base + next.begin, 0, next.size());
        claim(next);
        clean_ = next.end;
        meter.charge(workForBytes(next.size()));
    }
    return true;
}

}  // namespace rtjvm
