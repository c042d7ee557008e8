#pragma once

#include "vm/areas/area_registry.h"
#include "vm/exceptions.h"

namespace rtjvm::native {

/// Throws IllegalStateException for a MemoryArea that has no memory.
inline Area& areaWithId(Thread& thread, AreaId id) {
    Area* area = areaRegistry(thread).find(id);
    if (area == nullptr) [[unlikely]] {
        throwJava(thread, "java/lang/IllegalStateException",
                  "this memory area has no backing store: it has been finalised, or extends "
                  "MemoryArea directly");
    }
    return *area;
}

/// For the id of a ScopedMemory.
inline Scope& scopeWithId(Thread& thread, AreaId id) { return *asScope(&areaWithId(thread, id)); }

}  // namespace rtjvm::native
