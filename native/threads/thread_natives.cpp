// java.lang.Thread and its link to the VM.

#include <algorithm>
#include <utility>

#include "native/registry.h"
#include "support/units.h"
#include "vm/backtrace.h"
#include "vm/blocking.h"
#include "vm/call.h"
#include "vm/exceptions.h"
#include "vm/java_threads.h"
#include "vm/monitors.h"
#include "vm/objects.h"
#include "vm/sched/dispatcher.h"
#include "vm/sched/shutdown.h"
#include "vm/sched/thread_dump.h"
#include "vm/sched/thread_objects.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

constexpr std::int64_t kSmallestThreadStack = 64 * kKibibyte;
constexpr std::int64_t kLargestThreadStack = 4096 * kMebibyte;
constexpr Work kWorkPerClockReading = 32;
constexpr Nanos kLibraryYieldTime = 20 * kMicrosecond;

Ref knownThreadObject(Thread& thread) { return thread.object(); }

/// java.util.concurrent yields in loops that wait for another thread, which may be a less urgent
/// one.
void yieldProcessor(Thread& thread) {
    const Class* caller = isRealtime(thread.priority()) ? callerClass(thread, 1) : nullptr;
    if (caller != nullptr && caller->isLibrary) {
        thread.scheduler().block(thread, thread.scheduler().now() + kLibraryYieldTime);
    } else {
        thread.scheduler().yield(thread);
    }
}

bool takeInterrupt(Thread& thread) { return std::exchange(thread.task().interrupted, false); }

bool holdsLockOf(Thread& thread, Ref object) {
    return holdsLock(thread, requireNonNull(thread, object));
}

void attachLink(Thread& thread, Ref link, Ref threadObject) {
    storeReference(thread, threadObject, threadFields(thread).link, link);
}

void spawnThread(Thread& thread, Ref /*link*/, Ref object, std::int32_t priority, bool daemon,
                 bool noHeap, std::int64_t stackSize) {
    if (isPlain(priority) && isScoped(object)) {
        throwJava(thread, "javax/realtime/IllegalAssignmentError",
                  "a plain thread cannot be started from an object in scoped memory, which might "
                  "be reclaimed under it; use a RealtimeThread");
    }
    const std::int64_t stackBytes =
        stackSize <= 0 ? 0 : std::clamp(stackSize, kSmallestThreadStack, kLargestThreadStack);
    startJavaThread(thread, {.name = {},
                             .priority = priority,
                             .daemon = daemon,
                             .noHeap = noHeap,
                             .object = object,
                             .stackBytes = static_cast<std::size_t>(stackBytes)});
}

void preemptCaller(Thread& thread) { thread.scheduler().preemptIfDue(thread); }

void interruptThread(Thread& thread, Ref link) {
    if (Thread* target = threadOfLink(thread, link)) {
        interrupt(*target);
        preemptCaller(thread);
    } else {
        storeField(thread, link, threadFields(thread).interrupted, true);
    }
}

bool isThreadInterrupted(Thread& thread, Ref link) {
    const Thread* target = threadOfLink(thread, link);
    return target != nullptr ? target->task().interrupted
                             : loadField<bool>(thread, link, threadFields(thread).interrupted);
}

void setPlainPriority(Thread& thread, ThreadHandle handle, std::int32_t priority) {
    if (Thread* target = threadWithHandle(thread, handle)) {
        thread.scheduler().setPriority(*target, priority);
    }
}

void setThreadName(Thread& thread, ThreadHandle handle, Ref name) {
    std::string text = toUtf8(thread, name);
    if (Thread* target = threadWithHandle(thread, handle)) {
        target->setName(std::move(text));
    }
}

Ref stackTraceOfThread(Thread& thread, ThreadHandle handle) {
    Thread* target = threadWithHandle(thread, handle);
    if (target == nullptr) {
        return kNull;
    }
    const Root frames(thread, captureBacktrace(thread, *target));
    return callStatic<Ref>(thread, "java/lang/StackTraceElement", "of",
                           "([J)[Ljava/lang/StackTraceElement;", frames.get());
}

Nanos cpuTimeOfThread(Thread& thread, ThreadHandle handle) {
    const Thread* target = threadWithHandle(thread, handle);
    return target != nullptr ? thread.scheduler().cpuTime(*target) : -1;
}

Nanos ownCpuTime(Thread& thread) { return thread.scheduler().cpuTime(thread); }

void consumeCpuTime(Thread& thread, Nanos time) {
    const Clock& clock = thread.scheduler().clock();
    const Nanos goal = after(ownCpuTime(thread), std::max<Nanos>(time, 0));
    for (Nanos left = time; left > 0; left = goal - ownCpuTime(thread)) {
        // Never past the next poll, which is when the next event is due.
        const Work untilPoll = std::max<Work>(thread.countdown + 1, 0);
        thread.charge(clock.isVirtual() ? std::min(clock.workFor(left), untilPoll)
                                        : kWorkPerClockReading);
    }
}

char16_t waitKindOfThread(Thread& thread, ThreadHandle handle) {
    const Thread* target = threadWithHandle(thread, handle);
    return static_cast<char16_t>(target != nullptr ? waitKindOf(*target) : WaitKind::kRunnable);
}

std::int32_t threadSlotLimit(Thread& thread) {
    return static_cast<std::int32_t>(thread.scheduler().idLimit());
}

Ref threadInSlot(Thread& thread, std::int32_t slot) {
    const Thread* other = thread.scheduler().threadWithId(slot);
    const Ref object = other != nullptr ? other->object() : kNull;
    if (isScoped(object) || (thread.isNoHeap() && isInHeap(thread.vm(), object))) {
        return kNull;
    }
    shade(thread, object);
    return object;
}

void exitOnHeapThread(Thread& thread, std::int32_t status) {
    startShutdownThread(thread.vm(), status);
    thread.scheduler().block(thread);
}

void watchForStarvation(Thread& thread) { thread.vm().state<ShutdownWatch>().begin(); }

void haltVm(Thread& thread, std::int32_t status) { thread.scheduler().halt(status); }

/// Only OpenJDK's flight recorder has anything to do at this point.
void beforeHalt(Thread& /*thread*/) {}

}  // namespace

NativeClasses threadNatives() {
    static constexpr NativeMethod kThread[] = {
        leaf<knownThreadObject>("currentIfKnown"),
        bind<threadObjectOf>("adoptCurrent"),
        bind<yieldProcessor>("yield"),
        bind<yieldProcessor>("onSpinWait"),
        leaf<takeInterrupt>("interrupted"),
        bind<holdsLockOf>("holdsLock"),
    };
    static constexpr NativeMethod kLink[] = {
        bind<linkOf>("of"),
        bind<attachLink>("attachTo"),
        bind<spawnThread>("spawn"),
        bind<runThreadBody>("runBody"),
        bind<preemptCaller>("preemptIfDue"),
        bind<interruptThread>("interrupt"),
        bind<isThreadInterrupted>("isInterrupted"),
        bind<setPlainPriority>("setPriority"),
        bind<setThreadName>("setName"),
        bind<stackTraceOfThread>("stackTrace"),
        bind<cpuTimeOfThread>("cpuTime"),
        leaf<waitKindOfThread>("waitKind"),
        leaf<threadSlotLimit>("slotLimit"),
        leaf<threadInSlot>("inSlot"),
    };
    static constexpr NativeMethod kProcessorTime[] = {
        leaf<ownCpuTime>("used"),
        bind<consumeCpuTime>("consume"),
    };
    static constexpr NativeMethod kShutdown[] = {
        bind<exitOnHeapThread>("exitOnHeapThread"),
        bind<watchForStarvation>("watchForStarvation"),
        bind<haltVm>("halt0"),
        leaf<beforeHalt>("beforeHalt"),
    };
    static constexpr NativeClass kClasses[] = {
        {"java/lang/Thread", kThread},
        {"jdk/internal/rtjvm/VmThread", kLink},
        {"rtjvm/ProcessorTime", kProcessorTime},
        {"java/lang/Shutdown", kShutdown},
    };
    return kClasses;
}

}  // namespace rtjvm::native
