#include "vm/areas/refusals.h"

#include "memarea/areas.h"
#include "vm/areas/area_errors.h"
#include "vm/areas/copy_out.h"
#include "vm/areas/entering.h"
#include "vm/areas/library_caches.h"
#include "vm/objects.h"
#include "vm/options.h"

namespace rtjvm {
namespace {

bool isOutOfBounds(Thread& thread, Ref value) {
    return thread.isNoHeap() && isInHeap(thread.vm(), value) && !thread.vm().areas().isKept(value);
}

bool keepIfCached(Thread& thread, Ref holder, std::size_t offset, Ref value) {
    const bool cached = isSharedCacheAccess(thread, holder) ||
                        (!isOutOfBounds(thread, holder) && isLazyField(thread, holder, offset));
    return cached && keepHeap(thread, value);
}

void keepOrRefuseHeap(Thread& thread, HeapUse use, Ref holder, std::size_t offset, Ref value) {
    if (!keepIfCached(thread, holder, offset, value)) {
        throwMemoryAccess(thread, use, holder, offset, value);
    }
}

/// Null if the value cannot be copied.
Ref copyFor(Thread& thread, Ref holder, Ref value) {
    Areas& areas = thread.vm().areas();
    Area& home = areaOf(thread.vm(), holder);
    return copyOut(thread, value, home.isHeap() && thread.isNoHeap() ? areas.immortal() : home,
                   [&](Ref part) { return !areas.mayStore(holder, part); });
}

}  // namespace

Ref resolveRefusedStore(Thread& thread, Ref holder, std::size_t offset, Ref value) {
    // Only under --no-heap-check=store can the thread have got hold of such a holder.
    if (isOutOfBounds(thread, holder) &&
        !(isSharedCacheAccess(thread, holder) && keepHeap(thread, holder))) {
        throwHeapHolder(thread, holder, offset);
    }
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
    if (isLazyField(thread, holder, offset)) {
        if (const Ref copy = copyFor(thread, holder, value); copy != kNull) {
            return copy;
        }
    } else if (isSharedCacheAccess(thread, holder) && keepScoped(thread, value)) {
        return value;
    }
    throwIllegalAssignment(thread, holder, offset, value);
}

void resolveHeapLoad(Thread& thread, Ref holder, std::size_t offset, Ref value) {
    if (isOutOfBounds(thread, value) && !keepIfCached(thread, holder, offset, value) &&
        thread.vm().options().noHeapCheck == Options::NoHeapCheck::kAccess) {
        throwMemoryAccess(thread, HeapUse::kLoad, holder, offset, value);
    }
}

}  // namespace rtjvm
