#pragma once

#include <cstddef>

#include "memarea/ref.h"

namespace rtjvm {

class Thread;

/// What the caller of `enter` sees of `thrown` once the thread has left the areas above `mark`: the
/// throwable itself if it will still exist, a copy of one of the VM's own errors, and otherwise a
/// ThrowBoundaryError that describes it. Never throws.
Ref throwableAcrossBoundary(Thread& thread, Ref thrown, std::size_t mark);

}  // namespace rtjvm
