#include "gc/roots.h"

#include "memarea/areas.h"

namespace rtjvm::gc {
namespace {

constexpr Work kRedSlotWork = 4;
constexpr Work kRootWork = 4;

}  // namespace

void RootScanner::begin() {
    part_ = Part::kRedSlots;
    nextRedSlot_ = 0;
}

bool RootScanner::scan(Work& budget) {
    FastPaths& fast = fastPaths(base_);
    if (part_ == Part::kRedSlots && scanRedSlots(budget)) {
        nativeCursor_.insertAfter(fast.roots);
        part_ = Part::kNative;
    }
    if (part_ == Part::kNative && scanNative(budget)) {
        nativeCursor_.unlink();
        stacks_.beginScan();
        part_ = Part::kStacks;
    }
    if (part_ == Part::kStacks && stacks_.scan([&](Ref ref) { fast.shading.shade(ref); }, budget)) {
        part_ = Part::kDone;
    }
    return part_ == Part::kDone;
}

bool RootScanner::scanRedSlots(Work& budget) {
    FastPaths& fast = fastPaths(base_);
    for (; budget > 0; budget -= kRedSlotWork) {
        const std::size_t slot = fast.redSlots->next(nextRedSlot_);
        if (slot == RedSlots::kNone) {
            return true;
        }
        nextRedSlot_ = slot + sizeof(Ref);
        const Ref value = fast.areas->holds(refAtOffset(slot)) ? loadAt<Ref>(base_ + slot) : kNull;
        if (isInHeap(base_, value)) {
            fast.shading.shade(value);
        } else {
            fast.redSlots->remove(slot);
        }
    }
    return false;
}

bool RootScanner::scanNative(Work& budget) {
    FastPaths& fast = fastPaths(base_);
    for (; nativeCursor_.next != &fast.roots; budget -= kRootWork) {
        if (budget <= 0) {
            return false;
        }
        RootLink& root = *nativeCursor_.next;
        fast.shading.shade(root.ref);
        nativeCursor_.unlink();
        nativeCursor_.insertAfter(root);
    }
    return true;
}

void RootScanner::forEachReference(FunctionRef<void(Ref)> visit) const {
    const RootLink& ring = fastPaths(base_).roots;
    for (const RootLink* root = ring.next; root != &ring; root = root->next) {
        visit(root->ref);
    }
    stacks_.forEachReference(visit);
}

}  // namespace rtjvm::gc
