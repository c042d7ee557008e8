#pragma once

#include <cstdint>
#include <set>

#include "memarea/ref.h"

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

/// Thin locks leave no record, but a locked object is always in its owner's frames.
std::set<Ref> monitorsOwnedBy(const Thread& thread);

/// Writes every thread's priority, state, stack and monitors to standard output.
void printThreadDump(Thread& thread);

}  // namespace rtjvm
