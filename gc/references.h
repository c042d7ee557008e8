#pragma once

#include <cstddef>

#include "gc/fast_paths.h"
#include "gc/ref_stack.h"
#include "support/function_ref.h"
#include "support/work.h"

namespace rtjvm::gc {

/// Soft, weak and phantom references, and objects with finalisers. Every pass over them is sliced.
///
/// Threads run while references are being cleared, so clearing takes effect all at once in another
/// way: from the moment that marking ends, a white referent reads as null.
class References {
public:
    References(std::byte* base, std::size_t capacityBytes);

    // For threads.

    /// Reference.get: keeps what it hands out through this cycle.
    [[nodiscard]] Ref get(Ref reference) const;
    /// For Reference.refersTo, which must not keep the referent alive.
    [[nodiscard]] Ref peek(Ref reference) const;
    /// Reference.clear, likewise.
    void clear(Ref reference) const;

    void addFinalizable(Ref object) { finalizable_.push(object); }

    /// A cleared reference that is to be put on its queue, or null.
    Ref takeCleared() { return take(cleared_); }
    /// An object whose finaliser is due, or null.
    Ref takeFinalizable() { return take(due_); }

    [[nodiscard]] bool hasCleared() const { return !cleared_.empty(); }
    [[nodiscard]] std::size_t finalizersDue() const { return due_.size(); }

    // For the collector, in the order of a cycle. See Collector on budgets.

    void beginCycle(bool clearSoft);
    /// What waits for a thread to take it is a root.
    bool shadeWaiting(Work& budget);
    /// Notes a Reference that the marker has reached. False if its referent counts as strong.
    bool discover(Ref reference);
    void endStrongMarking() { whiteIsDead_ = true; }
    bool clearWeak(Work& budget) { return clearDead(weak_, budget); }
    /// Shades the dead objects that have finalisers, and makes those due.
    bool reviveFinalizable(Work& budget);
    bool clearPhantom(Work& budget) { return clearDead(phantom_, budget); }
    void endMarking() { whiteIsDead_ = false; }

    /// Whether this cycle or the last one left a soft reference's referent alone.
    [[nodiscard]] bool keptSoft() const { return keptSoft_; }

    void forEachWaiting(FunctionRef<void(Ref)> visit) const;

private:
    /// Of a Reference's first and second reference fields.
    [[nodiscard]] std::byte* slotOf(Ref reference, std::size_t field) const;
    Ref take(RefStack& waiting) const;
    bool clearDead(RefStack& discovered, Work& budget);

    std::byte* base_;
    RefStack weak_;
    RefStack phantom_;
    RefStack finalizable_;
    RefStack cleared_;
    RefStack due_;
    std::size_t clearedCursor_ = 0;
    std::size_t dueCursor_ = 0;
    std::size_t finalizableCursor_ = 0;
    bool clearSoft_ = false;
    bool keptSoft_ = false;
    bool whiteIsDead_ = false;
};

}  // namespace rtjvm::gc
