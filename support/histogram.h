#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace rtjvm {

/// Counts values in constant time and space, to within 1/32 of each.
class Histogram {
public:
    /// A negative value counts as 0.
    void add(std::int64_t value);

    /// The least value that this share of all values does not exceed, rounded up but never past the
    /// maximum. 0 if there are none.
    [[nodiscard]] std::int64_t percentile(double share) const;

    [[nodiscard]] std::int64_t max() const { return max_; }
    [[nodiscard]] std::uint64_t count() const { return count_; }

private:
    static constexpr unsigned kFineBits = 5;

    std::array<std::uint64_t, (64 - kFineBits) << kFineBits> buckets_{};
    std::uint64_t count_ = 0;
    std::int64_t max_ = 0;
};

}  // namespace rtjvm
