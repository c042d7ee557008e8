// Threads that meet the collector at a chosen moment. --gc-verify's checks are on throughout, and
// throw if a reachable object is left white.

#include "fake_world.h"

namespace rtjvm::gc {
namespace {

class Races : public testing::TestWithParam<Variant> {
protected:
    [[nodiscard]] bool isWhite(Ref object) const {
        return fastPaths(world.base()).shading.isWhite(object);
    }

    Ref makeReference(const Layout& kind, Ref referent) {
        const Ref reference = world.make(kind);
        world.store(reference, 0, referent);
        world.store(reference, 1, queue);
        return reference;
    }

    FakeWorld world{GetParam(), 1 << 20};
    References& references = world.heap.references();
    Ref queue = world.makeIn(world.areas.immortal(), world.pair);
};

TEST_P(Races, AnObjectMovedFromTheHeapToAScannedStackSurvives) {
    world.root() = world.make(world.pair);
    const Ref hidden = world.make(world.pair);
    world.store(world.root(), 0, hidden);
    world.runUntil(Phase::kMarking);
    ASSERT_TRUE(isWhite(hidden));
    world.root(1) = hidden;
    world.store(world.root(), 0, kNull);
    world.finishCycle();
    EXPECT_EQ(world.heap.lastCycle().live.objects, 2U);
}

TEST_P(Races, AnObjectMovedFromAnUnscannedStackToABlackObjectSurvives) {
    world.root(1) = world.make(world.pair);
    world.heap.startCycle();
    world.root() = world.make(world.pair);
    ASSERT_FALSE(isWhite(world.root()));
    world.store(world.root(), 0, std::exchange(world.root(1), kNull));
    world.finishCycle();
    EXPECT_EQ(world.heap.lastCycle().live.objects, 1U);
}

TEST_P(Races, AnObjectHeldOnlyFromImmortalMemorySurvives) {
    world.store(queue, 0, world.make(world.pair));
    world.collect();
    EXPECT_EQ(world.heap.lastCycle().live.objects, 1U);
    world.store(queue, 0, kNull);
    world.collect();
    EXPECT_EQ(world.heap.lastCycle().live.objects, 0U);
    EXPECT_EQ(world.heap.redSlots().next(0), RedSlots::kNone);
}

TEST_P(Races, AScopeReclaimedInMidCycleHoldsNothing) {
    Scope& scope = *world.areas.createScope({.bytes = 4096});
    world.areas.enter(scope, nullptr);
    const Ref holder = world.makeIn(scope, world.pair);
    world.store(holder, 0, world.make(world.pair));
    world.store(holder, 1, world.make(world.pair));
    world.heap.startCycle();
    world.root() = world.load(holder, 1);
    EXPECT_EQ(world.areas.leave(scope), nullptr);
    world.finishCycle();
    EXPECT_EQ(world.heap.lastCycle().live.objects, 1U);
}

TEST_P(Races, StoresIntoAnArrayThatIsBeingMovedAreKept) {
    constexpr std::size_t kLength = 20'000;
    const Ref array = world.root() = world.make(world.ints, kLength);
    world.heap.startCycle();
    std::int32_t steps = 0;
    while (world.heap.isCollecting()) {
        world.heap.advance(1);
        world.storeInt(array, 0, world.loadInt(array, 0) + 1);
        world.storeInt(array, kLength - 1, world.loadInt(array, kLength - 1) + 1);
        ++steps;
    }
    EXPECT_EQ(world.loadInt(array, 0), steps);
    EXPECT_EQ(world.loadInt(array, kLength - 1), steps);
}

TEST_P(Races, AReferentThatIsReadDuringMarkingSurvives) {
    const Ref referent = world.make(world.pair);
    world.root() = makeReference(world.weak, referent);
    world.runUntil(Phase::kMarking);
    world.root(1) = references.get(world.root());
    world.finishCycle();
    EXPECT_EQ(references.get(world.root()), referent);
}

TEST_P(Races, WeakReferencesToOneObjectAreClearedAtOnce) {
    const Ref referent = world.make(world.pair);
    world.root(0) = makeReference(world.weak, referent);
    world.root(1) = makeReference(world.weak, referent);
    world.runUntil(Phase::kClearingWeak);
    world.heap.advance(1);
    EXPECT_EQ(references.get(world.root(0)), kNull);
    EXPECT_EQ(references.get(world.root(1)), kNull);
}

TEST_P(Races, SoftReferencesAreClearedOnlyWhenAsked) {
    world.root() = makeReference(world.soft, world.make(world.pair));
    world.collect();
    EXPECT_NE(references.get(world.root()), kNull);
    world.collect(true);
    EXPECT_EQ(references.get(world.root()), kNull);
    EXPECT_EQ(references.takeCleared(), world.root());
}

TEST_P(Races, WeakThenFinalThenPhantom) {
    const Ref mortal = world.make(world.pair);
    references.addFinalizable(mortal);
    world.root(0) = makeReference(world.weak, mortal);
    world.root(1) = makeReference(world.phantom, mortal);
    world.collect();
    world.collect();
    EXPECT_EQ(references.takeCleared(), world.root(0));
    EXPECT_FALSE(references.hasCleared());
    EXPECT_EQ(references.takeFinalizable(), mortal);
    world.collect();
    EXPECT_EQ(references.takeCleared(), world.root(1));
    EXPECT_EQ(references.takeFinalizable(), kNull);
}

TEST_P(Races, AMissionsObjectsAreNotMarkedAgainAndStillHoldNewOnes) {
    const Ref old = world.root() = world.make(world.pair);
    world.collect();
    ASSERT_TRUE(world.heap.makeObjectsImmortal());
    EXPECT_EQ(world.heap.usedBytes(), 0U);
    const Ref young = world.make(world.ints, 1);
    world.storeInt(young, 0, 42);
    world.store(old, 1, young);
    for (int cycle = 0; cycle < 3; ++cycle) {
        world.collect();
        EXPECT_EQ(world.heap.lastCycle().live.objects, 1U);
    }
    EXPECT_EQ(world.loadInt(world.load(old, 1), 0), 42);
}

TEST_P(Races, TheVerifierNoticesAStoreThatSkipsTheBarrier) {
    const Ref hidden = world.make(world.pair);
    world.runUntil(Phase::kMarking);
    world.root() = world.make(world.pair);
    storeAt(world.bodyOf(world.root()) + kFirstFieldOffset, hidden);
    EXPECT_THROW(world.finishCycle(), std::logic_error);
}

bool runsBesideThreads(const CollectorTraits& traits) { return !traits.stopsTheWorld; }

INSTANTIATE_TEST_SUITE_P(RealTime, Races, testing::ValuesIn(variantsWhere(runsBesideThreads)),
                         testing::PrintToStringParamName());

}  // namespace
}  // namespace rtjvm::gc
