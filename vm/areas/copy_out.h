#pragma once

#include "memarea/ref.h"
#include "support/function_ref.h"

namespace rtjvm {

class Area;
class Thread;

/// Copies a small graph of library objects into `target`. An object for which `mustCopy` is false
/// is shared, not copied. Null if the graph is large or has an object of the application's own
/// classes, whose identity may matter. Throws OutOfMemoryError.
Ref copyOut(Thread& thread, Ref root, Area& target, FunctionRef<bool(Ref)> mustCopy);

}  // namespace rtjvm
