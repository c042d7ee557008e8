#pragma once

// The life of the main thread as a java.lang.Thread. A launcher calls, inside Scheduler::run:
// attachMainThread, the library's boot, watchSignals, the main method, and finishMainThread.

#include "memarea/ref.h"

namespace rtjvm {

class Thread;

/// Gives the thread its immortal java.lang.Thread and thread groups. It needs only strings and
/// class initialisation to work. Throws JavaException.
void attachMainThread(Thread& thread);

/// From here on SIGINT, SIGTERM and SIGHUP run the shutdown hooks, and SIGQUIT prints all stacks.
void watchSignals(Thread& thread);

/// Hands `uncaught`, unless it is null, to the uncaught-exception handler, ends the main thread as
/// Java sees it, waits for the other non-daemon threads, runs the shutdown hooks and halts with
/// status 1 after an uncaught exception, 0 otherwise.
[[noreturn]] void finishMainThread(Thread& thread, Ref uncaught);

}  // namespace rtjvm
