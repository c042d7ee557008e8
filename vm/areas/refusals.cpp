#include "vm/areas/refusals.h"

#include "memarea/areas.h"
#include "vm/areas/area_errors.h"
#include "vm/areas/copy_out.h"
#include "vm/areas/entering.h"
#include "vm/areas/library_caches.h"
#include "vm/objects.h"

namespace rtjvm {
namespace {

bool isOutOfBounds(Thread& thread, Ref value) {
    return thread.isNoHeap() && isInHeap(thread.vm(), value) && !thread.vm().areas().isKept(value);
}

void keepOrRefuseHeap(Thread& thread, HeapUse use, Ref holder, std::size_t offset, Ref value) {
    const bool cached = isSharedCacheAccess(thread, holder) || isViewField(thread, holder, offset);
    if (!cached || !keepHeap(thread, value)) {
        throwMemoryAccess(thread, use, holder, offset, value);
    }
}

/// Null if the view cannot be copied.
Ref copyViewFor(Thread& thread, Ref holder, Ref view) {
    Areas& areas = thread.vm().areas();
    Area& home = areaOf(thread.vm(), holder);
    return copyOut(thread, view, home.isHeap() && thread.isNoHeap() ? areas.immortal() : home,
                   [&](Ref part) { return !areas.mayStore(holder, part); });
}

}  // namespace

Ref resolveRefusedStore(Thread& thread, Ref holder, std::size_t offset, Ref value) {
    if (isOutOfBounds(thread, value)) {
        keepOrRefuseHeap(thread, HeapUse::kStore, holder, offset, value);
    }
    if (const Ref old = loadField<Ref>(thread, holder, offset); isOutOfBounds(thread, old)) {
        keepOrRefuseHeap(thread, HeapUse::kOverwrite, holder, offset, old);
    }
    if (thread.vm().areas().mayStore(holder, value)) {
        return value;
    }
    const Root alive(thread, holder);
    if (isViewField(thread, holder, offset)) {
        if (const Ref copy = copyViewFor(thread, holder, value); copy != kNull) {
            return copy;
        }
    } else if (isSharedCacheAccess(thread, holder) && keepScoped(thread, value)) {
        return value;
    }
    throwIllegalAssignment(thread, holder, offset, value);
}

void resolveHeapLoad(Thread& thread, Ref holder, std::size_t offset, Ref value) {
    if (isOutOfBounds(thread, value)) {
        keepOrRefuseHeap(thread, HeapUse::kLoad, holder, offset, value);
    }
}

}  // namespace rtjvm
