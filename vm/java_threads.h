#pragma once

// Threads as java.lang.Thread sees them, and the life of a Java program.

#include "memarea/ref.h"
#include "support/function_ref.h"

namespace rtjvm {

class Thread;
class Vm;

/// Runs `main` on the main thread and returns the program's exit code. A JavaException that leaves
/// `main` is an uncaught exception. The program ends when it halts, or when the last non-daemon
/// thread has ended and the shutdown hooks have run.
int runProgram(Vm& vm, FunctionRef<void(Thread&)> main);

/// The running thread's java.lang.Thread. For a thread that the VM made, such as the main thread,
/// the first call makes an immortal one. Throws JavaException.
Ref threadObjectOf(Thread& thread);

}  // namespace rtjvm
