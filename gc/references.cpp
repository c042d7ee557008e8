#include "gc/references.h"

namespace rtjvm::gc {
namespace {

constexpr std::size_t kReferentField = 0;
constexpr std::size_t kQueueField = 1;

constexpr Work kClearWork = 8;
constexpr Work kEntryWork = 2;

/// Threads pop meanwhile, and shade what they take.
bool shadeFrom(Shading& shading, const RefStack& waiting, std::size_t& cursor, Work& budget) {
    for (; cursor < waiting.size(); ++cursor, budget -= kEntryWork) {
        if (budget <= 0) {
            return false;
        }
        shading.shade(waiting.elements()[cursor]);
    }
    return true;
}

}  // namespace

References::References(std::byte* base, std::size_t capacityBytes)
    : base_(base),
      weak_(capacityBytes / kGranule),
      phantom_(capacityBytes / kGranule),
      finalizable_(capacityBytes / kGranule),
      cleared_(capacityBytes / kGranule),
      due_(capacityBytes / kGranule) {}

std::byte* References::slotOf(Ref reference, std::size_t field) const {
    return bodyOf(base_, fastPaths(base_).barriers.shape, reference) +
           layoutOf(base_, reference).referenceOffsets[field];
}

Ref References::peek(Ref reference) const {
    const Ref referent = loadAt<Ref>(slotOf(reference, kReferentField));
    const bool dead = whiteIsDead_ && fastPaths(base_).shading.isWhite(referent) &&
                      layoutOf(base_, reference).kind != LayoutKind::PhantomReference;
    return dead ? kNull : referent;
}

Ref References::get(Ref reference) const {
    const Ref referent = peek(reference);
    shade(base_, referent);
    return referent;
}

void References::clear(Ref reference) const { storeAt(slotOf(reference, kReferentField), kNull); }

Ref References::take(RefStack& waiting) const {
    if (waiting.empty()) {
        return kNull;
    }
    const Ref object = waiting.pop();
    shade(base_, object);
    return object;
}

void References::beginCycle(bool clearSoft) {
    clearSoft_ = clearSoft;
    keptSoft_ = false;
    clearedCursor_ = 0;
    dueCursor_ = 0;
    finalizableCursor_ = 0;
}

bool References::shadeWaiting(Work& budget) {
    Shading& shading = fastPaths(base_).shading;
    return shadeFrom(shading, cleared_, clearedCursor_, budget) &&
           shadeFrom(shading, due_, dueCursor_, budget);
}

bool References::discover(Ref reference) {
    if (!fastPaths(base_).shading.isWhite(loadAt<Ref>(slotOf(reference, kReferentField)))) {
        return true;
    }
    const LayoutKind kind = layoutOf(base_, reference).kind;
    if (kind == LayoutKind::SoftReference && !clearSoft_) {
        keptSoft_ = true;
        return false;
    }
    (kind == LayoutKind::PhantomReference ? phantom_ : weak_).push(reference);
    return true;
}

bool References::clearDead(RefStack& discovered, Work& budget) {
    for (; !discovered.empty(); budget -= kClearWork) {
        if (budget <= 0) {
            return false;
        }
        const Ref reference = discovered.pop();
        if (fastPaths(base_).shading.isWhite(loadAt<Ref>(slotOf(reference, kReferentField)))) {
            clear(reference);
            if (loadAt<Ref>(slotOf(reference, kQueueField)) != kNull) {
                cleared_.push(reference);
            }
        }
    }
    return true;
}

bool References::reviveFinalizable(Work& budget) {
    Shading& shading = fastPaths(base_).shading;
    for (; finalizableCursor_ < finalizable_.size(); budget -= kEntryWork) {
        if (budget <= 0) {
            return false;
        }
        const Ref object = finalizable_.elements()[finalizableCursor_];
        if (shading.isWhite(object)) {
            shading.shade(object);
            due_.push(object);
            finalizable_.removeAt(finalizableCursor_);
        } else if (!isInHeap(base_, object)) {
            finalizable_.removeAt(finalizableCursor_);
        } else {
            ++finalizableCursor_;
        }
    }
    return true;
}

void References::forEachWaiting(FunctionRef<void(Ref)> visit) const {
    for (const RefStack* waiting : {&cleared_, &due_}) {
        for (const Ref object : waiting->elements()) {
            visit(object);
        }
    }
}

}  // namespace rtjvm::gc
