// What the beans of java.lang.management can learn only from the VM.

#include <deque>

#include "native/java_values.h"
#include "native/registry.h"
#include "support/units.h"
#include "vm/heap/driver.h"
#include "vm/loading/registry.h"
#include "vm/memory.h"
#include "vm/objects.h"
#include "vm/options.h"
#include "vm/sched/dispatcher.h"
#include "vm/sched/monitor_control.h"
#include "vm/sched/thread_dump.h"
#include "vm/sched/thread_objects.h"
#include "vm/strings.h"
#include "vm/vm.h"

namespace rtjvm::native {
namespace {

Ref optionsAsTyped(Thread& thread) { return newStringArray(thread, thread.vm().options().asTyped); }

std::int64_t uptimeMillis(Thread& thread, Ref /*bean*/) {
    return thread.scheduler().now() / kMillisecond;
}

std::int64_t classFileCount(Thread& thread, Ref /*bean*/) {
    return std::ssize(thread.vm().classes().files);
}

template <bool Options::* kSwitch>
bool isSwitchedOn(Thread& thread, Ref /*bean*/) {
    return thread.vm().options().*kSwitch;
}

Ref nameOfCollector(Thread& thread) {
    return newString(thread, thread.vm().memory().heap().type().name);
}

std::int64_t collectionCount(Thread& thread, Ref /*bean*/) {
    return static_cast<std::int64_t>(thread.vm().memory().heap().cyclesCompleted());
}

std::int64_t collectionMillis(Thread& thread, Ref /*bean*/) {
    return thread.vm().memory().driver().pauses().total() / kMillisecond;
}

std::int64_t threadsStarted(Thread& thread, Ref /*bean*/) {
    return dispatcherOf(thread).threads().threadsMade();
}

Ref awaitedMonitor(Thread& thread, ThreadHandle handle) {
    const Thread* other = threadWithHandle(thread, handle);
    const Ref object = other != nullptr ? other->task().awaitedObject : kNull;
    shade(thread, object);
    return isScoped(object) ? kNull : object;
}

Ref heldMonitors(Thread& thread, ThreadHandle handle) {
    std::deque<Root> held;
    if (const Thread* other = threadWithHandle(thread, handle)) {
        for (const Ref object : monitorsOwnedBy(*other)) {
            if (!isScoped(object)) {
                held.emplace_back(thread, object);
            }
        }
    }
    return newArrayOf(thread, "java/lang/Object", held.size(),
                      [&](std::size_t index) -> Ref { return held[index]; });
}

std::int32_t slotOfOwner(Thread& thread, Ref monitor) {
    const Thread* owner = lockOwner(thread.vm(), monitor);
    return owner != nullptr ? owner->id() : 0;
}

}  // namespace

NativeClasses managementNatives() {
    static constexpr NativeMethod kVm[] = {
        bind<uptimeMillis>("getUptime0"),
        leaf<threadsStarted>("getTotalThreadCount"),
        leaf<classFileCount>("getTotalClassCount"),
        leaf<isSwitchedOn<&Options::verboseClass>>("getVerboseClass"),
        leaf<isSwitchedOn<&Options::verboseGc>>("getVerboseGC"),
    };
    static constexpr NativeMethod kCollector[] = {
        bind<nameOfCollector>("collectorName"),
        leaf<collectionCount>("getCollectionCount"),
        leaf<collectionMillis>("getCollectionTime"),
    };
    static constexpr NativeMethod kArguments[] = {bind<optionsAsTyped>("getRuntimeArguments")};
    static constexpr NativeMethod kLocks[] = {
        bind<awaitedMonitor>("awaitedMonitor"),
        bind<heldMonitors>("heldMonitors"),
        leaf<slotOfOwner>("ownersSlot"),
    };
    static constexpr NativeClass kClasses[] = {
        {"jdk/internal/misc/VM", kArguments},
        {"sun/management/ThreadLocks", kLocks},
        {"sun/management/VMManagementImpl", kVm},
        {"sun/management/GarbageCollectorImpl", kCollector},
    };
    return kClasses;
}

}  // namespace rtjvm::native
