// A lock is thin, and lives in the object's state word, until it needs a Monitor. It becomes thin
// again as soon as it does not. State words are looked up afresh after anything that may switch
// threads, because the collector may have moved the object's body.

#include "vm/monitors.h"

#include "vm/blocking.h"
#include "vm/call.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/sched/dispatcher.h"
#include "vm/sched/monitor_control.h"

namespace rtjvm {
namespace {

constexpr Work kWorkPerNotifiedThread = 16;

LockId thinIdOf(const Thread& thread) {
    return LockId{static_cast<std::uint32_t>(thread.id()) << kLockOwnerShift};
}

MonitorTable& monitorsOf(const Thread& thread) { return dispatcherOf(thread).monitors(); }

/// The library's own locks are shared by every priority, so no ceiling would suit them.
Priority defaultPolicyFor(Thread& thread, Ref object) {
    const Priority ceiling = monitorsOf(thread).defaultCeiling;
    if (ceiling == kNoCeiling) {
        return kNoCeiling;
    }
    const CoreClasses& core = thread.vm().core();
    const Class* klass = &classOf(thread, object);
    if (klass == core.klass) {
        klass = &classOfMirror(thread, object);
    }
    const bool isLibrarys = klass->isLibrary && klass != core.object && !klass->isArrayClass();
    return isLibrarys ? kNoCeiling : ceiling;
}

Monitor& inflate(Thread& thread, Ref object) {
    MonitorTable& table = monitorsOf(thread);
    std::uint32_t& state = stateOf(thread.vm(), object);
    if (Monitor* existing = table.find(state)) {
        return *existing;
    }
    Monitor& monitor = table.allocate();
    monitor.hasOwnPolicy = MonitorTable::isInflated(state);
    Inheritance::setCeiling(monitor.lock, monitorPolicy(thread, object));
    if (Thread* owner = lockOwner(thread.vm(), object)) {
        const std::uint32_t depth = ((state & kLockCountBits) >> kLockCountShift) + 1;
        Inheritance::grant(monitor.lock, owner->task(), depth);
    }
    MonitorTable::setNumber(state, monitor.number);
    return monitor;
}

void deflateIfIdle(Thread& thread, Ref object, Monitor& monitor) {
    if (monitor.visitors > 0 || monitor.lock.owner() != nullptr) {
        return;
    }
    std::uint32_t& state = stateOf(thread.vm(), object);
    state &= ~kLockBits;
    if (monitor.hasOwnPolicy) {
        MonitorTable::setNumber(state, Inheritance::ceiling(monitor.lock));
    }
    monitorsOf(thread).recycle(monitor);
}

/// Pins a monitor and its object while the thread blocks on it.
class MonitorVisit {
public:
    MonitorVisit(Thread& thread, Ref object, Monitor& monitor)
        : task_(thread.task()), object_(thread, object), monitor_(monitor) {
        ++monitor.visitors;
        task_.awaitedObject = object;
    }
    MonitorVisit(const MonitorVisit&) = delete;
    MonitorVisit& operator=(const MonitorVisit&) = delete;
    ~MonitorVisit() {
        --monitor_.visitors;
        task_.awaitedObject = kNull;
    }

private:
    Task& task_;
    Root object_;
    Monitor& monitor_;
};

void checkCeiling(Thread& thread, Priority ceiling) {
    const Priority priority = Inheritance::ceilingPriority(thread.task());
    // The VM's own threads start and join the shutdown hooks, which may have a ceiling.
    if (priority > ceiling && priority != kTopPriority) {
        throwObject(thread, construct(thread, "javax/realtime/CeilingViolationException", "(II)V",
                                      ceiling, priority));
    }
}

[[noreturn]] void throwNotOwner(Thread& thread) {
    throwJava(thread, "java/lang/IllegalMonitorStateException", "current thread is not owner");
}

void requireOwner(Thread& thread, Ref object) {
    if (!holdsLock(thread, object)) {
        throwNotOwner(thread);
    }
}

/// Moves the first waiter, if there is one, to the monitor's entry queue.
bool notifyFirst(Thread& thread, Ref object) {
    Monitor* monitor = monitorsOf(thread).find(stateOf(thread.vm(), object));
    if (monitor == nullptr || monitor->waitSet.empty()) {
        return false;
    }
    Inheritance::redirect(monitor->lock, *monitor->waitSet.first());
    return true;
}

}  // namespace

void monitorEnter(Thread& thread, Ref object) {
    const Priority ceiling = monitorPolicy(thread, object);
    if (ceiling == kNoCeiling && tryEnterThin(stateOf(thread.vm(), object), thinIdOf(thread))) {
        return;
    }
    if (ceiling != kNoCeiling && !holdsLock(thread, object)) {
        checkCeiling(thread, ceiling);
    }
    enterIgnoringCeiling(thread, object);
}

void enterIgnoringCeiling(Thread& thread, Ref object) {
    Monitor& monitor = inflate(thread, object);
    if (monitor.lock.owner() == nullptr || monitor.lock.isHeldBy(thread)) {
        monitor.lock.lock(thread);
        return;
    }
    const MonitorVisit visit(thread, object, monitor);
    monitor.lock.lock(thread);
}

void monitorExit(Thread& thread, Ref object) {
    std::uint32_t& state = stateOf(thread.vm(), object);
    if (tryExitThin(state, thinIdOf(thread))) {
        return;
    }
    Monitor* monitor = monitorsOf(thread).find(state);
    if (monitor == nullptr || !monitor->lock.isHeldBy(thread)) {
        throwNotOwner(thread);
    }
    monitor->lock.unlock(thread);
    deflateIfIdle(thread, object, *monitor);
    dispatcherOf(thread).preemptIfDue(thread.task());
}

bool holdsLock(Thread& thread, Ref object) { return lockOwner(thread.vm(), object) == &thread; }

void monitorWait(Thread& thread, Ref object, Nanos deadline) {
    requireOwner(thread, object);
    throwIfInterrupted(thread);
    Monitor& monitor = inflate(thread, object);
    WakeReason reason{};
    {
        const MonitorVisit visit(thread, object, monitor);
        const std::uint32_t depth = Inheritance::release(monitor.lock);
        reason = monitor.waitSet.wait(thread, deadline, Interruptible::kYes);
        Inheritance::acquire(monitor.lock, thread.task(), depth);
    }
    // A thread that was notified returns normally even if interrupted, so no notification is lost.
    if (reason != WakeReason::kWoken) {
        throwIfInterrupted(thread);
    }
}

void monitorNotify(Thread& thread, Ref object) {
    requireOwner(thread, object);
    notifyFirst(thread, object);
}

void monitorNotifyAll(Thread& thread, Ref object) {
    requireOwner(thread, object);
    while (notifyFirst(thread, object)) {
        thread.charge(kWorkPerNotifiedThread);
    }
}

Priority monitorPolicy(Thread& thread, Ref object) {
    const std::uint32_t state = stateOf(thread.vm(), object);
    if (const Monitor* monitor = monitorsOf(thread).find(state)) {
        return Inheritance::ceiling(monitor->lock);
    }
    return MonitorTable::isInflated(state) ? static_cast<Priority>(MonitorTable::numberIn(state))
                                           : defaultPolicyFor(thread, object);
}

void setMonitorPolicy(Thread& thread, Ref object, Priority ceiling) {
    requireOwner(thread, object);
    Monitor& monitor = inflate(thread, object);
    monitor.hasOwnPolicy = true;
    Inheritance::setCeiling(monitor.lock, ceiling);
}

void setDefaultMonitorPolicy(Thread& thread, Priority ceiling) {
    monitorsOf(thread).defaultCeiling = ceiling;
    dispatcherOf(thread).refreshLockId(thread);
}

Thread* lockOwner(Vm& vm, Ref object) {
    Dispatcher& dispatcher = vm.scheduler().dispatcher();
    const std::uint32_t state = stateOf(vm, object);
    if (!MonitorTable::isInflated(state)) {
        return dispatcher.threads().withId(state >> kLockOwnerShift);
    }
    const Monitor* monitor = dispatcher.monitors().find(state);
    const Task* owner = monitor != nullptr ? monitor->lock.owner() : nullptr;
    return owner != nullptr ? owner->thread : nullptr;
}

}  // namespace rtjvm
