// Telling the time, and every way that plain Java has of waiting.

#include <algorithm>

#include "native/registry.h"
#include "vm/blocking.h"
#include "vm/exceptions.h"
#include "vm/monitors.h"
#include "vm/sched/thread_objects.h"

namespace rtjvm::native {
namespace {

Nanos nanoTime(Thread& thread) { return thread.scheduler().now(); }

Nanos nanosSince1970(Thread& thread) {
    return thread.scheduler().clock().epoch() + nanoTime(thread);
}

std::int64_t currentTimeMillis(Thread& thread) { return nanosSince1970(thread) / kMillisecond; }

/// The nanoseconds from a second since 1970 to now, or -1 if that second is too far off.
Nanos nanoTimeAdjustment(Thread& thread, std::int64_t second) {
    constexpr std::int64_t kFurthestSeconds = std::int64_t{1} << 32;
    const Nanos now = nanosSince1970(thread);
    if (second <= now / kSecond - kFurthestSeconds || second >= now / kSecond + kFurthestSeconds) {
        return -1;
    }
    return (now / kSecond - second) * kSecond + now % kSecond;
}

Nanos nanosOfMillis(std::int64_t millis) {
    return millis >= kNever / kMillisecond ? kNever : millis * kMillisecond;
}

Nanos instantAfter(Thread& thread, std::int64_t millis, std::int32_t nanos) {
    return std::min(after(after(nanoTime(thread), nanosOfMillis(millis)), nanos), kFarFuture);
}

void waitForMillis(Thread& thread, Ref object, std::int64_t millis) {
    if (millis < 0) {
        throwJava(thread, "java/lang/IllegalArgumentException", "timeout value is negative");
    }
    monitorWait(thread, object, millis == 0 ? kNever : instantAfter(thread, millis, 0));
}

/// `time` is milliseconds since 1970 if it is absolute, otherwise nanoseconds, with 0 for ever.
void parkThread(Thread& thread, Ref /*unsafe*/, bool isAbsolute, std::int64_t time) {
    const std::int64_t positiveTime = std::max<std::int64_t>(time, 0);
    Nanos deadline = after(nanoTime(thread), positiveTime);
    if (isAbsolute) {
        const Nanos since1970 = nanosOfMillis(positiveTime);
        deadline = since1970 == kNever ? kNever : since1970 - thread.scheduler().clock().epoch();
    }
    park(thread, !isAbsolute && time == 0 ? kNever : std::min(deadline, kFarFuture));
}

void unparkThread(Thread& thread, Ref /*unsafe*/, Ref object) {
    Thread* target = object != kNull ? threadOfLink(thread, linkOf(thread, object)) : nullptr;
    if (target != nullptr) {
        unpark(*target);
        thread.scheduler().preemptIfDue(thread);
    }
}

}  // namespace

NativeClasses waitingNatives() {
    static constexpr NativeMethod kSystem[] = {
        leaf<nanoTime>("nanoTime"),
        leaf<currentTimeMillis>("currentTimeMillis"),
    };
    static constexpr NativeMethod kVm[] = {bind<nanoTimeAdjustment>("getNanoTimeAdjustment")};
    static constexpr NativeMethod kObject[] = {
        bind<waitForMillis>("wait"),
        bind<monitorNotify>("notify"),
        bind<monitorNotifyAll>("notifyAll"),
    };
    static constexpr NativeMethod kLink[] = {
        leaf<instantAfter>("instantAfter"),
        bind<sleepUntil>("sleepUntil"),
        bind<monitorWait>("waitUntil"),
    };
    static constexpr NativeMethod kUnsafe[] = {
        bind<parkThread>("park"),
        bind<unparkThread>("unpark"),
    };
    static constexpr NativeClass kClasses[] = {
        {"java/lang/System", kSystem},         {"jdk/internal/misc/VM", kVm},
        {"java/lang/Object", kObject},         {"jdk/internal/rtjvm/VmThread", kLink},
        {"jdk/internal/misc/Unsafe", kUnsafe},
    };
    return kClasses;
}

}  // namespace rtjvm::native
