#include "memarea/range_allocator.h"

#include <iterator>

namespace rtjvm {

std::optional<ByteRange> RangeAllocator::take(std::uint64_t bytes, std::uint64_t alignment) {
    const std::uint64_t size = roundUpTo(bytes, alignment);
    auto fit = sizeAndBegin_.lower_bound({size, 0});
    if (fit != sizeAndBegin_.end() && fit->second % alignment != 0) {
        fit = sizeAndBegin_.lower_bound({size + alignment, 0});
    }
    if (fit == sizeAndBegin_.end()) {
        return std::nullopt;
    }
    const ByteRange hole{fit->second, fit->second + fit->first};
    const std::uint64_t begin = roundUpTo(hole.begin, alignment);
    remove(hole);
    add({hole.begin, begin});
    add({begin + size, hole.end});
    return ByteRange{begin, begin + size};
}

void RangeAllocator::give(ByteRange range) {
    if (const auto after = endByBegin_.find(range.end); after != endByBegin_.end()) {
        range.end = after->second;
        remove({after->first, after->second});
    }
    if (const auto next = endByBegin_.lower_bound(range.begin); next != endByBegin_.begin()) {
        const auto [begin, end] = *std::prev(next);
        if (end == range.begin) {
            range.begin = begin;
            remove({begin, end});
        }
    }
    add(range);
}

void RangeAllocator::add(ByteRange range) {
    if (range.size() > 0) {
        endByBegin_.emplace(range.begin, range.end);
        sizeAndBegin_.emplace(range.size(), range.begin);
    }
}

void RangeAllocator::remove(ByteRange range) {
    endByBegin_.erase(range.begin);
    sizeAndBegin_.erase({range.size(), range.begin});
}

}  // namespace rtjvm
