// MemoryArea.getWriteBarrierOverhead: what the assignment check adds to a store.

#include <algorithm>
#include <utility>

#include "memarea/areas.h"
#include "native/registry.h"
#include "vm/areas/area_errors.h"
#include "vm/scheduler.h"
#include "vm/vm.h"

namespace rtjvm::native {
namespace {

/// Times the check between the ends of a nest of scopes of its own. With no levels, the holder is
/// not scoped.
Nanos measureAssignmentCheck(Thread& thread, std::uint32_t levels) {
    const AddressSpace space;
    Areas areas({.base = space.base()});
    Scope* innermost = nullptr;
    Ref value = kNull;
    Ref newest = kNull;
    for (std::uint32_t level = 0; level < std::max(levels, 1U); ++level) {
        Scope* scope = areas.createScope({.bytes = kGranule});
        areas.enter(*scope, std::exchange(innermost, scope));
        newest = scope->allocate(kGranule, thread);
        value = level == 0 ? newest : value;
        thread.charge(kWorkChunk / 2);
    }
    const volatile Ref holder = levels > 0 ? newest : kImmortalStart;
    constexpr Nanos kChecks = 512;
    Nanos least = kNever;
    for (int round = 0; round < 3; ++round) {
        const Nanos start = hostNanos();
        for (Nanos check = 0; check < kChecks; ++check) {
            [[maybe_unused]] const volatile bool allowed = areas.mayStore(holder, value);
        }
        least = std::min(least, hostNanos() - start);
        thread.charge(kChecks);
    }
    return (least + kChecks - 1) / kChecks;
}

std::int64_t assignmentCheckCost(Thread& thread, std::int32_t levels) {
    if (static_cast<std::uint32_t>(levels) > kMaxScopeDepth) {
        throwNestedTooDeep(thread);
    }
    const Clock& clock = thread.scheduler().clock();
    return clock.isVirtual() ? clock.timeFor(1)
                             : measureAssignmentCheck(thread, static_cast<std::uint32_t>(levels));
}

}  // namespace

NativeClasses checkCostNatives() {
    static constexpr NativeMethod kAreas[] = {bind<assignmentCheckCost>("checkCost")};
    static constexpr NativeClass kClasses[] = {{"javax/realtime/Areas", kAreas}};
    return kClasses;
}

}  // namespace rtjvm::native
