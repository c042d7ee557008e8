// javax.realtime.Doorbell: waking a blocked thread without a lock or a reference to it.

#include <map>

#include "native/registry.h"
#include "vm/blocking.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

/// Only the bells that threads are waiting for.
struct Doorbells {
    std::map<Ref, WaitQueue> waiting;
};

void awaitRing(Thread& thread, Ref bell, std::int32_t seen) {
    throwIfInterrupted(thread);
    if (loadField<std::int32_t>(thread, bell, classOf(thread, bell).offsetOf("rings")) != seen) {
        return;
    }
    auto& waiting = thread.vm().state<Doorbells>().waiting;
    const WakeReason reason = waiting[bell].wait(thread, kNever, Interruptible::kYes);
    if (const auto queue = waiting.find(bell); queue != waiting.end() && queue->second.empty()) {
        waiting.erase(queue);
    }
    if (reason == WakeReason::kInterrupted) {
        throwIfInterrupted(thread);
    }
}

void wakeWaiters(Thread& thread, Ref bell) {
    auto& waiting = thread.vm().state<Doorbells>().waiting;
    if (const auto queue = waiting.find(bell); queue != waiting.end()) {
        queue->second.wakeAll();
        thread.scheduler().preemptIfDue(thread);
    }
}

}  // namespace

NativeClasses doorbellNatives() {
    static constexpr NativeMethod kDoorbell[] = {
        bind<awaitRing>("awaitRingAfter"),
        bind<wakeWaiters>("wakeWaiters"),
    };
    static constexpr NativeClass kClasses[] = {{"javax/realtime/Doorbell", kDoorbell}};
    return kClasses;
}

}  // namespace rtjvm::native
