#pragma once

namespace rtjvm {

/// Java's priorities: 1 to 10 share the processor in time slices, the rest are strictly ordered.
using Priority = int;

inline constexpr Priority kMinPlainPriority = 1;
inline constexpr Priority kNormPlainPriority = 5;
inline constexpr Priority kMaxPlainPriority = 10;
inline constexpr Priority kMinRealtimePriority = 11;
inline constexpr Priority kMaxRealtimePriority = 250;

/// For the VM's own threads: above every Java thread.
inline constexpr Priority kTopPriority = kMaxRealtimePriority + 1;

/// For the VM's own threads: below every real-time thread, yet ahead of the plain ones.
inline constexpr Priority kSlackPriority = 0;

constexpr bool isPlain(Priority priority) {
    return priority >= kMinPlainPriority && priority <= kMaxPlainPriority;
}

constexpr bool isRealtime(Priority priority) { return priority >= kMinRealtimePriority; }

/// Orders priorities by who preempts whom. All plain priorities rank alike.
constexpr int rankOf(Priority priority) {
    if (priority == kSlackPriority) {
        return kMaxPlainPriority;
    }
    return isPlain(priority) ? 0 : priority;
}

}  // namespace rtjvm
