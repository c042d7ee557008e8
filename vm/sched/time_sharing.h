#pragma once

#include <algorithm>

#include "vm/sched/task.h"

namespace rtjvm {

/// How plain threads share what the real-time threads leave.
///
/// They take turns, and the length of a turn is proportional to the priority. So that a thread
/// which mostly sleeps need not wait for a whole round, one that wakes may be favoured: it runs
/// ahead of the others for one turn. Favoured time is paid for by unfavoured time, so no thread
/// starves.
class TimeSharing {
public:
    static void startTurn(Task& task) {
        task.favoured = false;
        task.sliceLeft = kSlicePerPriority * std::max(task.basePriority, kMinPlainPriority);
    }

    [[nodiscard]] static bool turnIsOver(const Task& task) {
        return isPlain(task.priority) && task.sliceLeft <= 0;
    }

    /// `running` is null if the VM is idle.
    void woke(Task& task, const Task* running, bool byTimeOrInput) const {
        startTurn(task);
        if (running != nullptr && credit_ > 0) {
            const Priority rival = running->priority;
            task.favoured = task.priority > rival || (byTimeOrInput && task.priority == rival);
        }
    }

    void ran(Task& task, Nanos time) {
        if (!isPlain(task.priority)) {
            return;
        }
        task.sliceLeft -= time;
        credit_ = std::min(kMaxCredit, credit_ + (task.favoured ? -time : kFavourRatio * time));
    }

private:
    static constexpr Nanos kSlicePerPriority = 400 * kMicrosecond;
    static constexpr Nanos kMaxCredit = 10 * kMillisecond;
    /// Favoured threads get at most this many times what the others get.
    static constexpr int kFavourRatio = 3;

    Nanos credit_ = kMaxCredit;
};

}  // namespace rtjvm
