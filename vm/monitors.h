#pragma once

// Java's monitors. Entry queues and wait sets are in priority order, and an owner inherits the
// priority of the threads that it blocks. Every object here is non-null.

#include "memarea/ref.h"
#include "vm/clock.h"
#include "vm/lock_word.h"

namespace rtjvm {

class Thread;

/// Keeps `object` alive while it blocks. Throws CeilingViolationException.
void monitorEnter(Thread& thread, Ref object);

/// May run a more urgent thread before it returns. Throws IllegalMonitorStateException.
void monitorExit(Thread& thread, Ref object);

[[nodiscard]] bool holdsLock(Thread& thread, Ref object);

/// Object.wait. Throws IllegalMonitorStateException and InterruptedException.
void monitorWait(Thread& thread, Ref object, Nanos deadline);
void monitorNotify(Thread& thread, Ref object);
void monitorNotifyAll(Thread& thread, Ref object);

/// A synchronized block in C++. The caller keeps the object alive.
class Synchronized {
public:
    Synchronized(Thread& thread, Ref object) : thread_(thread), object_(object) {
        monitorEnter(thread, object);
    }
    Synchronized(const Synchronized&) = delete;
    Synchronized& operator=(const Synchronized&) = delete;
    ~Synchronized() { monitorExit(thread_, object_); }

private:
    Thread& thread_;
    Ref object_;
};

}  // namespace rtjvm
