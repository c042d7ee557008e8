#pragma once

// Threads entering and leaving areas. A call that adds to the scope stack returns a mark, which
// leaveAreas takes back to. Any of these may throw JavaException unless it says otherwise.

#include <cstddef>

#include "memarea/ref.h"
#include "vm/clock.h"

namespace rtjvm {

class Area;
class Scope;
class Thread;
class Vm;

/// Where the thread allocates.
Area& currentArea(Thread& thread);

Area& areaOf(Vm& vm, Ref object);

/// Whether `holder` could refer to a new object.
bool mayReferToCurrentArea(Thread& thread, Ref holder);

/// MemoryArea.enter.
std::size_t enterArea(Thread& thread, Area& area);

/// MemoryArea.executeInArea.
std::size_t switchToArea(Thread& thread, Area& area);

/// Pushes an area whose use `retainScope` has counted already, or that is not a scope.
void pushRetainedArea(Thread& thread, Area& area);

/// Runs the finalisers of each scope that the thread is the last to leave. Never throws.
void leaveAreas(Thread& thread, std::size_t mark);

/// Counts a use of `scope` as if from within `innermost`, which may be null.
void retainScope(Thread& thread, Scope& scope, Scope* innermost);

/// Ends one use. Never throws.
void releaseScope(Thread& thread, Scope& scope);

/// ScopedMemory.join: waits until the scope is not in use, or the deadline.
void joinScope(Thread& thread, Scope& scope, Nanos deadline);

/// ScopedMemory.joinAndEnter.
std::size_t joinAndEnterScope(Thread& thread, Scope& scope, Nanos deadline);

/// Throws InaccessibleAreaException unless the scope is on the thread's stack.
void requireOnStack(Thread& thread, const Scope& scope);

}  // namespace rtjvm
