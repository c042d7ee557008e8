// The slow path of allocation, in any area.

#include <algorithm>
#include <cstring>
#include <limits>
#include <new>
#include <string>
#include <utility>

#include "memarea/areas.h"
#include "vm/areas/allocation_limits.h"
#include "vm/areas/area_errors.h"
#include "vm/exceptions.h"
#include "vm/heap/driver.h"
#include "vm/memory.h"
#include "vm/objects.h"

namespace rtjvm {
namespace {

constexpr Work kAllocationWork = 8;

/// As in OpenJDK.
constexpr std::int32_t kMaxArrayLength = std::numeric_limits<std::int32_t>::max() - 2;

/// Small enough that a collector that is behind gets many steps in while an array is zeroed.
constexpr std::size_t kZeroingBytes = 2048;

/// The class of a long array while it is being zeroed: the collector does not look inside.
struct Filler {
    explicit Filler(Vm& vm) {
        auto* layout = new (vm.memory().allocateMetadata(sizeof(Layout))) Layout;
        layout->kind = LayoutKind::PrimitiveArray;
        layout->elementBytes = kGranule;
        id = classIdOf(vm.base(), *layout);
    }

    ClassId id;
};

/// Zeroes a new body in chunks. Other threads and the collector run meanwhile, and may move it.
void zeroBody(Thread& thread, Ref object, std::size_t bytes) {
    Vm& vm = thread.vm();
    constexpr std::size_t kHeader = firstElementOffset(kGranule);
    const ClassId id = classWord(vm.base(), object);
    storeAt(addressOf(vm.base(), object), vm.state<Filler>().id);
    storeField(thread, object, kLengthOffset,
               static_cast<std::int32_t>((bytes - kHeader) / kGranule));
    const Root root(thread, object);
    for (std::size_t offset = kHeader; offset < bytes; offset += kZeroingBytes) {
        const std::size_t chunk = std::min(kZeroingBytes, bytes - offset);
        std::memset(bodyOf(vm, object) + offset, 0, chunk);
        mirrorWrite(vm, object, offset, chunk);
        vm.memory().driver().payForZeroing(thread, chunk);
        thread.charge(0);
    }
    // An instance is copied whole, so its fields do not know of half-copied bodies.
    while (!layoutAt(vm.base(), id).isArray() && gc::fastPaths(vm.base()).halfCopied == object) {
        vm.memory().driver().step(thread, kWorkChunk);
    }
    storeField(thread, object, kLengthOffset, std::int32_t{0});
    storeAt(addressOf(vm.base(), object), id);
}

Ref allocateInHeap(Thread& thread, const Layout& layout, std::size_t bytes) {
    if (thread.isNoHeap()) [[unlikely]] {
        throwHeapForbidden(thread);
    }
    Vm& vm = thread.vm();
    CollectorDriver& driver = vm.memory().driver();
    const gc::Allocation allocation = driver.allocate(thread, classIdOf(vm.base(), layout), bytes);
    if (allocation.object == kNull) [[unlikely]] {
        throwOutOfMemory(thread, "Java heap space");
    }
    // Fresh pages need no zeroing, but during a cycle the time that it takes pays for the array.
    if (bytes > gc::Heap::kAlwaysZeroedBytes &&
        (!allocation.zeroed || driver.heap().isCollecting())) {
        zeroBody(thread, allocation.object, bytes);
    }
    if (layout.finalizable) {
        driver.heap().references().addFinalizable(allocation.object);
    }
    return allocation.object;
}

Ref allocateInArea(Thread& thread, Area& area, const Layout& layout, std::size_t bytes) {
    Vm& vm = thread.vm();
    const ObjectShape shape = objectShape(vm);
    const Ref object = area.allocate(footprint(shape, bytes), thread);
    if (object == kNull) [[unlikely]] {
        throwAreaFull(thread, area, footprint(shape, bytes));
    }
    formatObject(vm.base(), shape, object, classIdOf(vm.base(), layout));
    if (layout.finalizable && area.isScoped()) {
        static_cast<Scope&>(area).finalizable.push_back(object);
    }
    return object;
}

void injectFaultIfDue(Thread& thread) {
    if (--thread.mutator().allocationsUntilFault == 0) {
        thread.vm().memory().driver().activate(thread);
        throwOutOfMemory(thread, "injected allocation failure");
    }
}

/// It does not poll after it has made the object.
Ref allocate(Thread& thread, const Layout& layout, std::size_t bytes) {
    std::byte* base = thread.vm().base();
    const gc::FastPaths& fast = gc::fastPaths(base);
    thread.charge(kAllocationWork);
    if (bytes <= gc::kMaxSmallBytes && !layout.finalizable) {
        const Ref object =
            gc::allocateFrom(base, fast.barriers.shape, fast.buffers, classIdOf(base, layout),
                             static_cast<std::uint32_t>(bytes / kGranule));
        if (object != kNull) {
            return object;
        }
    }
    const gc::Mutator& mutator = thread.mutator();
    if (mutator.allocationsUntilFault > 0) [[unlikely]] {
        injectFaultIfDue(thread);
    }
    if (mutator.metered) [[unlikely]] {
        chargeAllocation(thread, mutator.area, footprint(fast.barriers.shape, bytes));
    }
    return mutator.area == nullptr ? allocateInHeap(thread, layout, bytes)
                                   : allocateInArea(thread, *mutator.area, layout, bytes);
}

}  // namespace

Ref newObject(Thread& thread, const Layout& layout) {
    return allocate(thread, layout, layout.instanceBytes);
}

Ref newArray(Thread& thread, const Layout& arrayClass, std::int32_t length) {
    if (length < 0) [[unlikely]] {
        throwJava(thread, "java/lang/NegativeArraySizeException", std::to_string(length));
    }
    if (length > kMaxArrayLength) [[unlikely]] {
        throwOutOfMemory(thread, "Requested array size exceeds VM limit");
    }
    const Ref array = allocate(
        thread, arrayClass, arrayBytes(arrayClass.elementBytes, static_cast<std::size_t>(length)));
    storeField(thread, array, kLengthOffset, length);
    return array;
}

void setCurrentArea(Thread& thread, Area* area) {
    thread.mutator().area = area != nullptr && area->isHeap() ? nullptr : area;
    if (thread.scheduler().current() == &thread) {
        thread.vm().memory().driver().activate(thread);
    }
}

AllocateImmortal::AllocateImmortal(Thread& thread)
    : thread_(thread),
      previous_(thread.mutator().area),
      wasMetered_(std::exchange(thread.mutator().metered, false)) {
    setCurrentArea(thread, &thread.vm().areas().immortal());
}

AllocateImmortal::~AllocateImmortal() {
    thread_.mutator().metered = wasMetered_;
    setCurrentArea(thread_, previous_);
}

}  // namespace rtjvm
