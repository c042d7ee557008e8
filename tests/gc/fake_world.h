#pragma once

// A heap with made-up layouts and stacks, so that collectors can be tested with no class loaded.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
#include <new>
#include <ostream>
#include <stdexcept>
#include <string>
#include <vector>

#include "gc/heap.h"
#include "memarea/areas.h"

namespace rtjvm::gc {

/// A collector with one of its barriers.
struct Variant {
    std::string name;
    const CollectorType* collector;
    ColourBarrier barrier;

    friend std::ostream& operator<<(std::ostream& out, const Variant& variant) {
        return out << variant.name;
    }
};

/// Every listed collector whose traits are wanted, with each barrier that it can have.
inline std::vector<Variant> variantsWhere(bool (*isWanted)(const CollectorTraits&)) {
    std::vector<Variant> variants;
    for (const CollectorType& type : kCollectors) {
        if (!isWanted(type.traits)) {
            continue;
        }
        std::string name = type.name;
        std::ranges::replace(name, '-', '_');
        if (type.traits.stopsTheWorld) {
            variants.push_back({name, &type, ColourBarrier::None});
        } else {
            variants.push_back({name + "_dijkstra", &type, ColourBarrier::Dijkstra});
            variants.push_back({name + "_steele", &type, ColourBarrier::Steele});
        }
    }
    return variants;
}

inline std::vector<Variant> allVariants() {
    return variantsWhere([](const CollectorTraits&) { return true; });
}

/// Threads that have only registers. One thread is scanned in each slice.
class FakeStacks final : public Stacks {
public:
    static constexpr std::size_t kThreads = 3;
    static constexpr std::size_t kRegisters = 4;

    void beginScan() override { next_ = 0; }

    bool scan(FunctionRef<void(Ref)> shade, Work& budget) override {
        for (; next_ < kThreads && budget > 0; ++next_, budget -= Work{kRegisters}) {
            for (const Ref object : threads[next_]) {
                shade(object);
            }
        }
        return next_ == kThreads;
    }

    void forEachReference(FunctionRef<void(Ref)> visit) const override {
        for (const auto& registers : threads) {
            for (const Ref object : registers) {
                visit(object);
            }
        }
    }

    std::array<std::array<Ref, kRegisters>, kThreads> threads{};

private:
    std::size_t next_ = 0;
};

class FakeWorld {
    AddressSpace space_;

public:
    static constexpr Work kAllWork = std::numeric_limits<Work>::max();

    FakeWorld(const Variant& variant, std::size_t spaceBytes, bool verify = true)
        : areas({.base = base()}),
          heap(base(),
               {.collector = variant.collector,
                .barrier = variant.barrier,
                .minBytes = spaceBytes * variant.collector->traits.spaces,
                .maxBytes = spaceBytes * variant.collector->traits.spaces,
                .verify = verify},
               stacks) {
        heap.attach(areas);
    }

    [[nodiscard]] std::byte* base() const { return space_.base(); }
    [[nodiscard]] ObjectShape shape() const { return heap.traits().shape; }
    [[nodiscard]] std::byte* bodyOf(Ref object) const {
        return rtjvm::bodyOf(base(), shape(), object);
    }

    /// Null if there is no room. It never collects.
    Ref tryMake(const Layout& layout, std::size_t length = 0) {
        const std::size_t bytes = sizeOf(layout, length);
        const Allocation allocation = heap.allocate(classIdOf(base(), layout), bytes);
        if (allocation.object != kNull && !allocation.zeroed) {
            std::memset(bodyOf(allocation.object) + kFirstFieldOffset, 0,
                        bytes - kFirstFieldOffset);
        }
        return allocation.object == kNull ? kNull : withLength(allocation.object, length);
    }

    Ref make(const Layout& layout, std::size_t length = 0) {
        const Ref object = tryMake(layout, length);
        if (object == kNull) {
            throw std::bad_alloc();
        }
        return object;
    }

    Ref makeIn(Area& area, const Layout& layout, std::size_t length = 0) {
        WorkMeter meter;
        const Ref object = area.allocate(footprint(shape(), sizeOf(layout, length)), meter);
        formatObject(base(), shape(), object, classIdOf(base(), layout));
        return withLength(object, length);
    }

    /// Slots are numbered alike in instances and arrays.
    [[nodiscard]] Ref load(Ref holder, std::size_t slot) const {
        return loadAt<Ref>(bodyOf(holder) + offsetOfSlot(holder, slot));
    }

    void store(Ref holder, std::size_t slot, Ref value) const {
        if (!storeWithBarriers(base(), fastPaths(base()).barriers, holder,
                               offsetOfSlot(holder, slot), value)) {
            throw std::logic_error("a store was refused");
        }
    }

    [[nodiscard]] std::int32_t loadInt(Ref array, std::size_t index) const {
        return loadAt<std::int32_t>(bodyOf(array) + elementOffset(4, index));
    }

    void storeInt(Ref array, std::size_t index, std::int32_t value) const {
        storeInBodies(base(), shape(), array, elementOffset(4, index), value);
    }

    /// A register of the thread that is scanned last.
    Ref& root(std::size_t index = 0) { return stacks.threads.back().at(index); }

    void finishCycle() { heap.advance(kAllWork); }

    /// A complete fresh cycle.
    void collect(bool clearSoft = false) {
        finishCycle();
        heap.startCycle(clearSoft);
        finishCycle();
    }

    void runUntil(Phase phase) {
        if (!heap.isCollecting()) {
            heap.startCycle();
        }
        while (heap.isCollecting() && heap.phase() < phase) {
            heap.advance(1);
        }
    }

    FakeStacks stacks;
    Areas areas;
    Heap heap;

    /// Instances have two slots. A reference's are its referent and its queue.
    const Layout& pair = newLayout(LayoutKind::Plain, 16);
    const Layout& widePair = newLayout(LayoutKind::Plain, 72);
    const Layout& soft = newLayout(LayoutKind::SoftReference, 16);
    const Layout& weak = newLayout(LayoutKind::WeakReference, 16);
    const Layout& phantom = newLayout(LayoutKind::PhantomReference, 16);
    const Layout& references = newLayout(LayoutKind::ReferenceArray, 8);
    const Layout& ints = newLayout(LayoutKind::PrimitiveArray, 8);

private:
    static constexpr std::array<std::uint32_t, 2> kTwoSlots{8, 12};

    static std::size_t sizeOf(const Layout& layout, std::size_t length) {
        return layout.isArray() ? arrayBytes(layout.elementBytes, length) : layout.instanceBytes;
    }

    const Layout& newLayout(LayoutKind kind, std::uint32_t bytes) {
        auto* layout = new (space_.allocateMetadata(sizeof(Layout))) Layout;
        layout->kind = kind;
        layout->instanceBytes = bytes;
        if (kind == LayoutKind::ReferenceArray || kind == LayoutKind::PrimitiveArray) {
            layout->elementBytes = 4;
        } else {
            layout->referenceOffsets = kTwoSlots;
        }
        return *layout;
    }

    [[nodiscard]] Ref withLength(Ref object, std::size_t length) const {
        if (layoutOf(base(), object).isArray()) {
            storeAt(bodyOf(object) + kLengthOffset, static_cast<std::int32_t>(length));
        }
        return object;
    }

    [[nodiscard]] std::size_t offsetOfSlot(Ref holder, std::size_t slot) const {
        return layoutOf(base(), holder).isArray() ? elementOffset(4, slot) : kTwoSlots.at(slot);
    }
};

}  // namespace rtjvm::gc
