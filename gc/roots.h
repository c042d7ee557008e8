#pragma once

#include <cstddef>

#include "gc/fast_paths.h"
#include "support/function_ref.h"
#include "support/work.h"

namespace rtjvm::gc {

/// The threads' stacks, which the VM supplies. Threads run between the calls.
class Stacks {
public:
    virtual ~Stacks() = default;

    virtual void beginScan() = 0;

    /// Shades about `budget` units' worth of references, and says whether all stacks are done. Each
    /// is scanned once. A thread that is made after `beginScan` need not be.
    virtual bool scan(FunctionRef<void(Ref)> shade, Work& budget) = 0;

    virtual void forEachReference(FunctionRef<void(Ref)> visit) const = 0;
};

/// Shades the roots, a slice at a time: red slots, then what C++ code holds, then the stacks.
///
/// The order lets a scope vanish in mid-cycle. Its slots go without passing the deletion barrier,
/// but what a thread loaded from them is on a stack that has not been scanned yet.
class RootScanner {
public:
    RootScanner(std::byte* base, Stacks& stacks) : base_(base), stacks_(stacks) {}

    void begin();
    bool scan(Work& budget);

    /// Visits what `scan` would shade, red slots apart.
    void forEachReference(FunctionRef<void(Ref)> visit) const;

private:
    enum class Part : std::uint8_t { kRedSlots, kNative, kStacks, kDone };

    bool scanRedSlots(Work& budget);
    bool scanNative(Work& budget);

    std::byte* base_;
    Stacks& stacks_;
    Part part_ = Part::kDone;
    std::size_t nextRedSlot_ = 0;
    /// Stands in the ring of roots, before the next one to scan, so that any of them may leave.
    RootLink nativeCursor_;
};

}  // namespace rtjvm::gc
