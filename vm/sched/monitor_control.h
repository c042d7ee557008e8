#pragma once

// What the VM asks of monitors beyond vm/monitors.h: their policies, and their owners.
// A policy is a ceiling, or kNoCeiling for priority inheritance alone.

#include "memarea/ref.h"
#include "vm/sched/inheritance.h"

namespace rtjvm {

/// The policy that locking `object` would follow now.
Priority monitorPolicy(Thread& thread, Ref object);

/// Throws IllegalMonitorStateException unless the thread holds the lock.
void setMonitorPolicy(Thread& thread, Ref object, Priority ceiling);

/// Governs the objects that have no policy of their own, except the library's.
void setDefaultMonitorPolicy(Thread& thread, Priority ceiling);

/// As monitorEnter, but for the VM's own use: no priority is too high.
void enterIgnoringCeiling(Thread& thread, Ref object);

/// Null if the object is not locked.
Thread* lockOwner(Vm& vm, Ref object);

}  // namespace rtjvm
