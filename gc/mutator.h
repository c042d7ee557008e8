#pragma once

#include <cstdint>

#include "support/work.h"

namespace rtjvm {
class Area;
}

namespace rtjvm::gc {

/// What memory management keeps for each thread.
class Mutator {
public:
    /// Where the thread allocates; null for the heap. Change it with setCurrentArea (vm/objects.h).
    Area* area = nullptr;
    /// Every heap allocation takes the slow path, where the thread's limits are checked. Call
    /// setCurrentArea after changing it.
    bool metered = false;
    /// The thread is doing the collector's work just now.
    bool collecting = false;
    /// For testing: if positive, counts allocations down, and the one that reaches 0 fails.
    std::int32_t allocationsUntilFault = 0;
    /// Collector work that the thread's own allocations have made due.
    Work debt = 0;
    /// The part of the debt that may not be put off. See Pacer.
    Work urgentDebt = 0;
};

}  // namespace rtjvm::gc
