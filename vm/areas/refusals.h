#pragma once

// What happens when a barrier objects. The program's own accesses get an error. The class library's
// lazily filled caches get another chance: see library_caches.h.

#include <cstddef>

#include "memarea/ref.h"

namespace rtjvm {

class Thread;

/// The store barrier has refused. Throws IllegalAssignmentError or MemoryAccessError, or returns
/// the value to try again with. It may allocate and poll.
Ref resolveRefusedStore(Thread& thread, Ref holder, std::size_t offset, Ref value);

/// A no-heap thread has loaded the heap reference `value`. Throws MemoryAccessError, or returns if
/// the load may stand. It does not poll before it returns.
void resolveHeapLoad(Thread& thread, Ref holder, std::size_t offset, Ref value);

}  // namespace rtjvm
