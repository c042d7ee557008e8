#pragma once

#include <cstddef>

namespace rtjvm {

class Area;
class Thread;

/// Holds a metered thread to its MemoryParameters, before it allocates `bytes` in `area` (null for
/// the heap). Throws OutOfMemoryError past a size limit, and blocks past the allocation rate.
void chargeAllocation(Thread& thread, Area* area, std::size_t bytes);

}  // namespace rtjvm
