#include "memarea/range_allocator.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <vector>

namespace rtjvm {
namespace {

TEST(RangeAllocator, NeverOverlapsAndJoinsAllThatReturns) {
    constexpr ByteRange kWhole{4096, 1 << 20};
    RangeAllocator allocator(kWhole);
    std::vector<ByteRange> taken;
    std::mt19937_64 random(1);
    for (int step = 0; step < 3000; ++step) {
        const std::uint64_t alignment = random() % 4 == 0 ? 4096 : 1024;
        const std::uint64_t bytes = 1 + (random() % 50'000);
        if (const auto range = allocator.take(bytes, alignment)) {
            ASSERT_GE(range->size(), bytes);
            ASSERT_EQ(range->begin % alignment, 0U);
            ASSERT_TRUE(range->begin >= kWhole.begin && range->end <= kWhole.end);
            ASSERT_TRUE(std::none_of(taken.begin(), taken.end(), [&](ByteRange other) {
                return other.begin < range->end && range->begin < other.end;
            }));
            taken.push_back(*range);
        } else {
            std::swap(taken[random() % taken.size()], taken.back());
            allocator.give(taken.back());
            taken.pop_back();
        }
    }
    for (const ByteRange range : taken) {
        allocator.give(range);
    }
    EXPECT_TRUE(allocator.take(kWhole.size(), 1024));
}

}  // namespace
}  // namespace rtjvm
