#pragma once

// What the VM knows of java.lang.Thread and of its link to the VM, jdk.internal.rtjvm.VmThread.

#include <cstdint>

#include "memarea/ref.h"
#include "vm/sched/thread_table.h"
#include "vm/thread.h"

namespace rtjvm {

struct Class;

/// Offsets of fields.
struct ThreadFields {
    Class* threadClass = nullptr;
    Class* linkClass = nullptr;
    // Of Thread.
    std::uint32_t name = 0;
    std::uint32_t link = 0;
    // Of VmThread.
    std::uint32_t handle = 0;
    std::uint32_t interrupted = 0;
    std::uint32_t ended = 0;
};

const ThreadFields& threadFields(Thread& thread);

Ref linkOf(Thread& thread, Ref threadObject);

/// Null unless that thread is alive.
Thread* threadOfLink(Thread& thread, Ref link);
Thread* threadWithHandle(Thread& thread, ThreadHandle handle);

/// Makes a thread that runs `spec.object`, and is named after it, without switching to it. Throws
/// OutOfMemoryError if there can be no more threads.
Thread& startJavaThread(Thread& thread, ThreadSpec spec);

/// Calls the run method of the running thread's object, and reports what it throws.
void runThreadBody(Thread& thread);

}  // namespace rtjvm
