#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "memarea/area.h"

namespace rtjvm {

/// Hands out parts of a range by best fit, in logarithmic time, and joins them when they return.
class RangeAllocator {
public:
    explicit RangeAllocator(ByteRange whole) { give(whole); }

    /// Both ends of the result are multiples of `alignment`.
    std::optional<ByteRange> take(std::uint64_t bytes, std::uint64_t alignment);
    void give(ByteRange range);

private:
    void add(ByteRange range);
    void remove(ByteRange range);

    std::map<std::uint64_t, std::uint64_t> endByBegin_;
    std::set<std::pair<std::uint64_t, std::uint64_t>> sizeAndBegin_;
};

constexpr std::uint64_t roundUpTo(std::uint64_t value, std::uint64_t multiple) {
    return (value + multiple - 1) / multiple * multiple;
}

}  // namespace rtjvm
