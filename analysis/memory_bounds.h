#pragma once

// How much memory a task set needs. The arithmetic is exact; a result that is too large for its
// type is INT64_MAX.

#include <optional>
#include <span>

#include "analysis/task_set.h"

namespace rtjvm::analysis {

/// The most that is live at once. `priorities` has one entry for each task.
Bytes maxLiveBytes(const TaskSet& set, std::span<const int> priorities);

/// Rounded up.
Bytes bytesPerSecond(const TaskSet& set);

// Schoeberl's periodic collector. For a heap H of s spaces, and tasks that allocate a every T:
//
//     H >= s * maxLive + 2 * sum(a * (T_GC / T + 1))

/// Rounded down, and zero if the heap is too small for any period. Some task must allocate.
Nanoseconds longestCollectorPeriod(const TaskSet& set, Bytes maxLive);

Bytes heapForCollectorPeriod(const TaskSet& set, Bytes maxLive, Nanoseconds period);

// The collector as a sporadic server.

/// The longest that a cycle takes: ceil(C / B) * (T - B) + C.
Nanoseconds serverResponse(const Server& server, Nanoseconds cycleCost);

/// What the tasks that are released within `window` allocate: sum(ceil(window / T) * a).
Bytes allocationWithin(const TaskSet& set, Nanoseconds window);

/// What the tasks that were released before some instant may allocate after it.
Bytes allocationPending(const TaskSet& set);

/// The smallest heap in which each cycle leaves room for the next one's `reserve`.
Bytes heapForReserve(const TaskSet& set, Bytes maxLive, Bytes reserve);

}  // namespace rtjvm::analysis
