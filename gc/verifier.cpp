#include "gc/verifier.h"

#include <stdexcept>

#include "gc/fast_paths.h"
#include "gc/references.h"
#include "gc/roots.h"
#include "memarea/areas.h"

namespace rtjvm::gc {
namespace {

bool hasValidClass(std::byte* base, Ref object) {
    const std::size_t layout = static_cast<std::size_t>(classWord(base, object)) * kGranule;
    return layout >= kMetadataOffset && layout < offsetOf(kScopedStart) &&
           layoutOf(base, object).instanceBytes != 0;
}

}  // namespace

void Verifier::checkMarking() {
    const FastPaths& fast = fastPaths(base_);
    reached_.assign(reached_.size(), false);
    const auto reachRoot = [&](Ref root) {
        checkReference(kNull, root);
        reach(kNull, root);
    };
    roots_.forEachReference(reachRoot);
    references_.forEachWaiting(reachRoot);
    for (std::size_t slot = fast.redSlots->next(0); slot != RedSlots::kNone;
         slot = fast.redSlots->next(slot + sizeof(Ref))) {
        if (fast.areas->holds(refAtOffset(slot))) {
            reachRoot(loadAt<Ref>(base_ + slot));
        }
    }
    while (!unscanned_.empty()) {
        const Ref object = unscanned_.back();
        unscanned_.pop_back();
        forEachSlot(object, [&](std::size_t /*offset*/, Ref value) {
            checkReference(object, value);
            reach(object, value);
        });
    }

    // Under stress a cycle may cost far less than a walk of the areas, so walks are spaced out to
    // take about as long as the traces between them.
    constexpr std::int64_t kSlotsPerCycle = 256;
    slotsUntilAreas_ -= kSlotsPerCycle;
    if (slotsUntilAreas_ <= 0) {
        slotsUntilAreas_ = 0;
        fast.areas->forEachArea([&](const Area& area) { checkArea(area); });
        slotsUntilAreas_ = -slotsUntilAreas_;
    }
}

void Verifier::checkReference(Ref holder, Ref value) const {
    const Areas& areas = *fastPaths(base_).areas;
    // A dead variable may still name an object of a scope that has been left.
    if (value == kNull || (holder == kNull && isScoped(value))) {
        return;
    }
    if (!areas.holds(value) || !hasValidClass(base_, value)) {
        fail("a reference to freed memory", holder, value);
    }
    if (holder != kNull && !areas.mayStore(holder, value)) {
        fail("a reference that the assignment rules forbid", holder, value);
    }
}

void Verifier::reach(Ref holder, Ref value) {
    const Shading& shading = fastPaths(base_).shading;
    if (!isInHeap(base_, value)) {
        return;
    }
    if (shading.isWhite(value)) {
        fail("a reachable object is white at the end of marking", holder, value);
    }
    const std::size_t position = raw(value) - raw(shading.heapStart);
    if (position >= reached_.size()) {
        reached_.resize(position + (position / 2) + 1);
    }
    if (!reached_[position]) {
        reached_[position] = true;
        unscanned_.push_back(value);
    }
}

void Verifier::checkArea(const Area& area) {
    const FastPaths& fast = fastPaths(base_);
    const ObjectShape shape = fast.barriers.shape;
    for (Ref object = refAtOffset(area.used().begin); offsetOf(object) < area.used().end;) {
        if (!hasValidClass(base_, object)) {
            fail("a damaged object outside the heap", kNull, object);
        }
        forEachSlot(object, [&](std::size_t offset, Ref value) {
            checkReference(object, value);
            if (isInHeap(base_, value) && !fast.redSlots->contains(offset)) {
                fail("an outside root is not red", object, value);
            }
        });
        const std::size_t bytes = bodyBytes(layoutOf(base_, object), bodyOf(base_, shape, object));
        object = advance(object, footprint(shape, bytes));
    }
}

void Verifier::forEachSlot(Ref object, FunctionRef<void(std::size_t, Ref)> visit) {
    const Layout& layout = layoutOf(base_, object);
    const std::byte* body = bodyOf(base_, fastPaths(base_).barriers.shape, object);
    const auto visitAt = [&](std::size_t offset) {
        --slotsUntilAreas_;
        if (const Ref value = loadAt<Ref>(body + offset); value != kNull) {
            visit(static_cast<std::size_t>(body - base_) + offset, value);
        }
    };
    --slotsUntilAreas_;
    if (layout.kind == LayoutKind::ReferenceArray) {
        for (std::size_t index = 0; index < static_cast<std::size_t>(lengthIn(body)); ++index) {
            visitAt(elementOffset(sizeof(Ref), index));
        }
    } else {
        for (const std::uint32_t offset : layout.referenceOffsets) {
            visitAt(offset);
        }
    }
}

std::string Verifier::describe(Ref object) const {
    if (object == kNull) {
        return "a root";
    }
    const char* place = isInHeap(base_, object) ? "heap" : isScoped(object) ? "scoped" : "immortal";
    return std::string(place) + " object " + std::to_string(raw(object)) + " of class " +
           std::to_string(static_cast<std::uint32_t>(classWord(base_, object)));
}

void Verifier::fail(const char* fault, Ref holder, Ref value) const {
    throw std::logic_error(std::string("--gc-verify: ") + fault + ": " + describe(holder) +
                           " refers to " + describe(value));
}

}  // namespace rtjvm::gc
