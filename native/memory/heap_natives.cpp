// Copying objects, and what a program can ask of the heap as a whole.

#include <algorithm>

#include "native/registry.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/heap/driver.h"
#include "vm/memory.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

Ref clone(Thread& thread, Ref self) {
    const Class& klass = classOf(thread, self);
    if (!klass.isSubtypeOf(*thread.vm().core().cloneable)) {
        throwJava(thread, "java/lang/CloneNotSupportedException", klass.javaName());
    }
    return cloneObject(thread, self);
}

// Runtime counts both halves of a copying heap in the total, as -Xmx does. So that total less free
// is what objects take, the idle half counts as free.

std::int64_t totalMemory(Thread& thread, Ref /*runtime*/) {
    const gc::Heap& heap = thread.vm().memory().heap();
    return static_cast<std::int64_t>(heap.size() * heap.traits().spaces);
}

std::int64_t freeHeapMemory(Thread& thread, Ref runtime) {
    const auto used = static_cast<std::int64_t>(thread.vm().memory().heap().usedBytes());
    return std::max<std::int64_t>(totalMemory(thread, runtime) - used, 0);
}

std::int64_t maxMemory(Thread& thread, Ref /*runtime*/) {
    const gc::Heap& heap = thread.vm().memory().heap();
    return static_cast<std::int64_t>(heap.limit() * heap.traits().spaces);
}

void collect(Thread& thread, Ref /*runtime*/) {
    thread.vm().memory().driver().collectOnRequest(thread);
}

void startMission(Thread& thread) {
    if (thread.isNoHeap()) {
        throwJava(thread, "java/lang/IllegalThreadStateException",
                  "a no-heap thread cannot start a mission, because that collects the heap");
    }
    if (!thread.vm().memory().driver().startMission(thread)) {
        throwOutOfMemory(thread, "no address space is left for another mission's heap");
    }
}

std::int64_t missionBytes(Thread& thread) {
    return static_cast<std::int64_t>(thread.vm().memory().heap().immortalizedBytes());
}

void scheduleFault(Thread& thread, std::int32_t allocation) {
    thread.mutator().allocationsUntilFault = allocation;
    thread.vm().memory().driver().activate(thread);
}

bool cancelFault(Thread& thread) {
    const bool pending = thread.mutator().allocationsUntilFault > 0;
    scheduleFault(thread, 0);
    return pending;
}

}  // namespace

NativeClasses heapNatives() {
    static constexpr NativeMethod kObject[] = {bind<clone>("clone")};
    static constexpr NativeMethod kSystem[] = {bind<copyArray>("arraycopy")};
    static constexpr NativeMethod kRuntime[] = {
        leaf<totalMemory>("totalMemory"),
        leaf<freeHeapMemory>("freeMemory"),
        leaf<maxMemory>("maxMemory"),
        bind<collect>("gc"),
    };
    static constexpr NativeMethod kMission[] = {
        bind<startMission>("start"),
        leaf<missionBytes>("movedBytes"),
    };
    static constexpr NativeMethod kFault[] = {
        leaf<scheduleFault>("schedule"),
        leaf<cancelFault>("cancel"),
    };
    static constexpr NativeClass kClasses[] = {
        {"java/lang/Object", kObject},     {"java/lang/System", kSystem},
        {"java/lang/Runtime", kRuntime},   {"rtjvm/Mission", kMission},
        {"rtjvm/AllocationFault", kFault},
    };
    return kClasses;
}

}  // namespace rtjvm::native
