#include "support/histogram.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace rtjvm {

void Histogram::add(std::int64_t value) {
    const auto magnitude = static_cast<std::uint64_t>(std::max<std::int64_t>(value, 0));
    const auto shift = static_cast<unsigned>(std::bit_width(magnitude >> (kFineBits + 1)));
    ++buckets_[(std::size_t{shift} << kFineBits) + (magnitude >> shift)];
    ++count_;
    max_ = std::max(max_, value);
}

std::int64_t Histogram::percentile(double share) const {
    const auto rank = static_cast<std::uint64_t>(std::ceil(share * static_cast<double>(count_)));
    std::uint64_t seen = 0;
    for (std::size_t bucket = 0; bucket < buckets_.size(); ++bucket) {
        seen += buckets_[bucket];
        if (seen >= rank) {
            const std::size_t shift = std::max<std::size_t>(bucket >> kFineBits, 1) - 1;
            const std::uint64_t largest = ((bucket - (shift << kFineBits) + 1) << shift) - 1;
            return std::min(static_cast<std::int64_t>(largest), max_);
        }
    }
    return max_;
}

}  // namespace rtjvm
