// How much of the heap objects can use.

#include "fake_world.h"

namespace rtjvm::gc {
namespace {

constexpr std::size_t kTestSpaceBytes = 256 << 10;

/// Fills the heap with a list of arrays, and says how many bytes they take.
std::size_t fillWithArrays(FakeWorld& world, std::size_t length) {
    std::size_t bytes = 0;
    for (Ref array = kNull; (array = world.tryMake(world.references, length)) != kNull;) {
        world.store(array, 0, std::exchange(world.root(), array));
        bytes += footprint(world.shape(), arrayBytes(4, length));
    }
    return bytes;
}

void dropEveryOther(FakeWorld& world) {
    for (Ref array = world.root(); array != kNull; array = world.load(array, 0)) {
        const Ref next = world.load(array, 0);
        world.store(array, 0, next == kNull ? kNull : world.load(next, 0));
    }
    world.collect();
}

class Space : public testing::TestWithParam<Variant> {
protected:
    FakeWorld world{GetParam(), kTestSpaceBytes};
};

TEST_P(Space, MemoryFreedByOneSizeServesAnother) {
    for (const std::size_t length : {1U, 60U, 5U, 1000U, 100U, 1U}) {
        EXPECT_GT(fillWithArrays(world, length), kTestSpaceBytes * 85 / 100) << length;
        world.root() = kNull;
        world.collect();
        EXPECT_EQ(world.heap.usedBytes(), 0U);
    }
    EXPECT_NE(world.tryMake(world.ints, (kTestSpaceBytes - 1024) / 4), kNull);
}

TEST_P(Space, AllocationIsCountedExactly) {
    world.make(world.pair);
    world.make(world.ints, 1001);
    world.collect();
    world.make(world.widePair);
    EXPECT_EQ(world.heap.allocated().objects, 3U);
    EXPECT_EQ(world.heap.allocated().bytes, 16 + 4016 + 72 + (3 * footprint(world.shape(), 0)));
}

TEST_P(Space, LongAndShortObjectsInTurnWasteLittleWhileACycleRuns) {
    for (int i = 0; i < 500; ++i) {
        const Ref link = world.make(world.pair);
        world.store(link, 0, std::exchange(world.root(), link));
    }
    world.collect();
    const std::size_t usedBefore = world.heap.usedBytes();
    const std::uint64_t allocatedBefore = world.heap.allocated().bytes;
    world.heap.startCycle();
    for (int i = 0; i < 100; ++i) {
        world.make(world.pair);
        world.heap.advance(1);
        world.make(world.ints, 100);
    }
    world.finishCycle();
    const std::uint64_t allocated = world.heap.allocated().bytes - allocatedBefore;
    EXPECT_LE(world.heap.usedBytes(), usedBefore + allocated + 256);
}

TEST_P(Space, StartingCyclesDoesNotLetLiveDataOutgrowIt) {
    fillWithArrays(world, 5);
    for (int cycle = 0; cycle < 20; ++cycle) {
        world.heap.startCycle();
        if (const Ref array = world.tryMake(world.references, 1000); array != kNull) {
            world.store(array, 0, std::exchange(world.root(), array));
        }
        world.finishCycle();
    }
    EXPECT_LT(world.heap.lastCycle().live.bytes, kTestSpaceBytes + 10'000);
}

INSTANTIATE_TEST_SUITE_P(Collectors, Space, testing::ValuesIn(allVariants()),
                         testing::PrintToStringParamName());

TEST(Fragmentation, ACopyingHeapJoinsTheHolesBetweenSurvivors) {
    const auto copies = [](const CollectorTraits& traits) { return traits.spaces > 1; };
    FakeWorld world(variantsWhere(copies).front(), kTestSpaceBytes);
    fillWithArrays(world, 5);
    dropEveryOther(world);
    EXPECT_NE(world.tryMake(world.ints, kTestSpaceBytes * 48 / 100 / 4), kNull);
}

TEST(Fragmentation, ASweptHeapHasOnlyTheHolesBetweenSurvivors) {
    FakeWorld world(allVariants().front(), kTestSpaceBytes);
    fillWithArrays(world, 5);
    dropEveryOther(world);
    EXPECT_EQ(world.tryMake(world.ints, 6), kNull);
    EXPECT_NE(world.tryMake(world.ints, 5), kNull);
}

TEST(RedSlotSet, FindsSlotsAcrossGigabytesAndForgetsRanges) {
    RedSlots slots;
    for (const std::size_t offset : {kGigabyte, kGigabyte + 4, kGigabyte + 256, 9 * kGigabyte}) {
        slots.add(offset);
    }
    EXPECT_EQ(slots.next(0), kGigabyte);
    slots.forget(kGigabyte + 4, 252);
    EXPECT_EQ(slots.next(kGigabyte + 4), kGigabyte + 256);
    slots.remove(kGigabyte + 256);
    EXPECT_EQ(slots.next(kGigabyte + 4), 9 * kGigabyte);
    EXPECT_EQ(slots.next((9 * kGigabyte) + 4), RedSlots::kNone);
}

}  // namespace
}  // namespace rtjvm::gc
