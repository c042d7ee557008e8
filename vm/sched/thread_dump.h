#pragma once

#include <cstdint>

namespace rtjvm {

class Thread;

/// Why a thread is not running, as java.lang.Thread.State tells them apart.
enum class WaitKind : char16_t {
    kRunnable = u'R',
    kBlocked = u'B',
    kWaiting = u'W',
    kTimedWaiting = u'T',
};

WaitKind waitKindOf(const Thread& thread);

/// Writes every thread's priority, state, stack and monitors to standard output.
void printThreadDump(Thread& thread);

}  // namespace rtjvm
