#pragma once

// The errors of RTSJ's memory rules. Each says what was attempted, where, and why it is forbidden.

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "memarea/ref.h"

namespace rtjvm {

class Area;
class Scope;
class Thread;
class Vm;

/// Makes an error in `area` (null for the heap) or, if there is no room, in immortal memory.
Ref newErrorIn(Thread& thread, Area* area, std::string_view className, std::string_view message);

/// Unless the thread is no-heap, the error is in the heap, where it outlives the current scope and
/// takes none of its room.
[[noreturn]] void throwAreaError(Thread& thread, std::string_view className,
                                 std::string_view message);

/// `offset` names the holder's field or element.
[[noreturn]] void throwIllegalAssignment(Thread& thread, Ref holder, std::size_t offset, Ref value);

enum class HeapUse : std::uint8_t { kLoad, kStore, kOverwrite };

/// For a no-heap thread. `value` is the heap reference that it met.
[[noreturn]] void throwMemoryAccess(Thread& thread, HeapUse use, Ref holder, std::size_t offset,
                                    Ref value);

/// For a no-heap thread that would store a reference into a heap object.
[[noreturn]] void throwHeapHolder(Thread& thread, Ref holder, std::size_t offset);

/// For a no-heap thread that would allocate in the heap, or make it the current area.
[[noreturn]] void throwHeapForbidden(Thread& thread);

[[noreturn]] void throwAreaFull(Thread& thread, const Area& area, std::size_t bytes);

[[noreturn]] void throwScopedCycle(Thread& thread, const Scope& scope, const Scope* innermost);
[[noreturn]] void throwNestedTooDeep(Thread& thread);
[[noreturn]] void throwInaccessibleArea(Thread& thread, const Area& area);

/// "a java.lang.String in the heap".
std::string describeObject(Vm& vm, Ref object);

/// "the heap", "immortal memory" or "scope #3 (LTMemory of 4 KB, inside scope #1)".
std::string describeArea(Vm& vm, const Area& area);

}  // namespace rtjvm
