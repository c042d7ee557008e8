#pragma once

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
    /// Collector work that the thread's own allocations have made due.
    Work debt = 0;
};

}  // namespace rtjvm::gc
