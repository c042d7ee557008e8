#include "memarea/areas.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstring>
#include <vector>

#include "memarea/scope_stack.h"

namespace rtjvm {
namespace {

/// Areas with nothing above them: an object is just a block.
struct World {
    explicit World(ParentRule rule = ParentRule::kEntry, std::uint64_t zoneBytes = kGigabyte)
        : areas({.base = space.base(),
                 .scopedZone = {offsetOf(kScopedStart), offsetOf(kScopedStart) + zoneBytes},
                 .parentRule = rule}) {}

    Scope& entered(Scope* around, std::uint64_t bytes = 4096) {
        Scope& scope = *areas.createScope({.bytes = bytes, .owner = around});
        areas.enter(scope, around);
        return scope;
    }

    Ref objectIn(Area& area, std::uint64_t bytes = 16) { return area.allocate(bytes, meter); }

    AddressSpace space;
    Areas areas;
    WorkMeter meter;
};

TEST(Areas, AnObjectMayReferOnlyToItsOwnScopeAndThoseAroundIt) {
    World world;
    Scope& outer = world.entered(nullptr);
    const Ref inOuter = world.objectIn(outer);
    const Ref inLeft = world.objectIn(world.entered(&outer));
    const Ref inRight = world.objectIn(world.entered(&outer));
    const Ref immortal = world.objectIn(world.areas.immortal());

    EXPECT_TRUE(world.areas.mayStore(inLeft, inLeft));
    EXPECT_TRUE(world.areas.mayStore(inLeft, inOuter));
    EXPECT_TRUE(world.areas.mayStore(inLeft, immortal));
    EXPECT_TRUE(world.areas.mayStore(immortal, kNull));
    EXPECT_FALSE(world.areas.mayStore(inOuter, inLeft));
    EXPECT_FALSE(world.areas.mayStore(inLeft, inRight));
    EXPECT_FALSE(world.areas.mayStore(immortal, inOuter));
    EXPECT_FALSE(world.areas.mayStore(kHeapZoneStart, inOuter));
}

TEST(Areas, ScopesNestUpToTheLimitUnderBothRules) {
    for (const ParentRule rule : {ParentRule::kEntry, ParentRule::kCreation}) {
        World world(rule);
        Scope* innermost = &world.entered(nullptr);
        const Ref inOutermost = world.objectIn(*innermost);
        for (std::uint32_t depth = 1; depth < kMaxScopeDepth; ++depth) {
            innermost = &world.entered(innermost);
        }
        EXPECT_TRUE(world.areas.mayStore(world.objectIn(*innermost), inOutermost));
        const Scope& extra = *world.areas.createScope({.bytes = 8, .owner = innermost});
        EXPECT_EQ(world.areas.mayEnter(extra, innermost), EntryVerdict::kTooDeep);
    }
}

TEST(Areas, TheLastChildToLeaveInheritsItsParent) {
    World world(ParentRule::kCreation);
    Scope& parent = world.entered(nullptr);
    Scope& child = world.entered(&parent);
    const Ref inParent = world.objectIn(parent);

    EXPECT_EQ(world.areas.leave(parent), nullptr);
    EXPECT_TRUE(world.areas.holds(inParent));
    EXPECT_EQ(world.areas.leave(child), &parent);
    EXPECT_EQ(world.areas.leave(parent), nullptr);
    EXPECT_FALSE(world.areas.holds(inParent));
    world.areas.destroyOrphans(world.meter);
    EXPECT_EQ(world.areas.scopeCount(), 1U);
}

TEST(Areas, MemoryIsZeroWhenItsScopeOrAnotherUsesItAgain) {
    constexpr std::uint64_t kBytes = 100'000;
    World world;
    const auto expectZeroThenSoil = [&](Scope& scope) {
        std::byte* block = addressOf(world.space.base(), world.objectIn(scope, kBytes));
        EXPECT_EQ(std::count(block, block + kBytes, std::byte{0}), kBytes);
        std::memset(block, 0xFF, kBytes);
        EXPECT_EQ(world.areas.leave(scope), nullptr);
        return block;
    };
    Scope& first = world.entered(nullptr, kBytes);
    const std::byte* place = expectZeroThenSoil(first);
    world.areas.enter(first, nullptr);
    EXPECT_EQ(expectZeroThenSoil(first), place);
    world.areas.destroyScope(first, world.meter);
    EXPECT_EQ(expectZeroThenSoil(world.entered(nullptr, kBytes)), place);
}

TEST(Areas, AKeptObjectCostsOnlyTheUsedPartOfItsBackingStore) {
    constexpr std::uint64_t kBytes = 1 << 20;
    World world(ParentRule::kEntry, 4 * kBytes);
    Scope& scope = *world.areas.createScope({.bytes = kBytes});
    std::vector<Ref> kept;
    for (int round = 0; round < 100; ++round) {
        world.areas.enter(scope, nullptr);
        world.areas.keep(kept.emplace_back(world.objectIn(scope)), 16);
        EXPECT_EQ(world.areas.leave(scope), nullptr);
    }
    EXPECT_EQ(scope.size(), kBytes);
    EXPECT_EQ(world.areas.keptBytes(), 100U * 16);
    for (const Ref object : kept) {
        EXPECT_TRUE(world.areas.holds(object));
        EXPECT_EQ(world.areas.scopeOf(object), nullptr);
    }
}

TEST(ScopeStack, ACutBackStackComesBackWhole) {
    World world;
    Scope& outer = world.entered(nullptr);
    Scope& inner = world.entered(&outer);
    ScopeStack stack(world.areas.heap());
    stack.push(outer, nullptr);
    stack.push(inner, &outer);

    ASSERT_TRUE(stack.pushCutBackTo(outer, &inner));
    EXPECT_EQ(stack.top().depth, 2U);
    EXPECT_FALSE(stack.pushCutBackTo(inner, &outer));
    EXPECT_EQ(stack.pop().resume, &inner);
    EXPECT_EQ(stack.areaAt(2), &inner);
}

}  // namespace
}  // namespace rtjvm
