// jdk.internal.rtjvm.plan.TaskSetTrial: what rtjvm-plan --run needs of the collector.

#include "native/registry.h"
#include "vm/heap/driver.h"
#include "vm/memory.h"
#include "vm/vm.h"

namespace rtjvm::native {
namespace {

std::int64_t delayCycles(Thread& thread, Nanos delay) {
    CollectorDriver& driver = thread.vm().memory().driver();
    driver.delayCycles(thread.scheduler().clock().workFor(delay));
    return static_cast<std::int64_t>(driver.heap().cyclesCompleted());
}

}  // namespace

NativeClasses trialNatives() {
    static constexpr NativeMethod kTrial[] = {leaf<delayCycles>("delayCycles")};
    static constexpr NativeClass kClasses[] = {{"jdk/internal/rtjvm/plan/TaskSetTrial", kTrial}};
    return kClasses;
}

}  // namespace rtjvm::native
