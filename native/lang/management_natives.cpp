// What the beans of java.lang.management can learn only from the VM.

#include "native/java_values.h"
#include "native/registry.h"
#include "support/units.h"
#include "vm/heap/driver.h"
#include "vm/loading/registry.h"
#include "vm/memory.h"
#include "vm/options.h"
#include "vm/strings.h"
#include "vm/vm.h"

namespace rtjvm::native {
namespace {

Ref optionsAsTyped(Thread& thread, Ref /*bean*/) {
    return newStringArray(thread, thread.vm().options().asTyped);
}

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

}  // namespace

NativeClasses managementNatives() {
    static constexpr NativeMethod kVm[] = {
        bind<optionsAsTyped>("getVmArguments0"),
        bind<uptimeMillis>("getUptime0"),
        leaf<classFileCount>("getTotalClassCount"),
        leaf<isSwitchedOn<&Options::verboseClass>>("getVerboseClass"),
        leaf<isSwitchedOn<&Options::verboseGc>>("getVerboseGC"),
    };
    static constexpr NativeMethod kCollector[] = {
        bind<nameOfCollector>("collectorName"),
        leaf<collectionCount>("getCollectionCount"),
        leaf<collectionMillis>("getCollectionTime"),
    };
    static constexpr NativeClass kClasses[] = {
        {"sun/management/VMManagementImpl", kVm},
        {"sun/management/GarbageCollectorImpl", kCollector},
    };
    return kClasses;
}

}  // namespace rtjvm::native
