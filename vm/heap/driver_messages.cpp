// What the collector says on standard error.

#include <algorithm>
#include <cstdio>
#include <utility>

#include "vm/heap/driver.h"
#include "vm/heap/schedule.h"

namespace rtjvm {

void CollectorDriver::printCycle() {
    const gc::CycleRecord& cycle = heap_.lastCycle();
    std::fprintf(stderr,
                 "[gc] %s cycle %llu (%s) at %s: %s -> %s of %s, %s live; worked %s in %s, longest "
                 "pause %s\n",
                 heap_.type().name, static_cast<unsigned long long>(heap_.cyclesCompleted()),
                 cause_, formatTime(cycleStart_).c_str(), formatSize(cycle.usedAtStart).c_str(),
                 formatSize(heap_.usedBytes()).c_str(), formatSize(heap_.capacity()).c_str(),
                 formatSize(cycle.live.bytes).c_str(),
                 formatTime(pauses_.total() - pausedAtCycleStart_).c_str(),
                 formatTime(scheduler_.now() - cycleStart_).c_str(),
                 formatTime(pauses_.takeRecentLongest()).c_str());
}

void CollectorDriver::warnOfFallingBehind() {
    if (std::exchange(warned_, true)) {
        return;
    }
    const std::size_t spaces = heap_.traits().spaces;
    const std::size_t enough = std::max(counters_.maxLiveBytes * 2, heap_.limit() / 2 * 3) * spaces;
    const std::size_t unit = enough < 8 * kMebibyte ? kKibibyte : kMebibyte;
    std::fprintf(stderr,
                 "rtjvm: warning: the collector fell behind, so an allocating thread had to finish "
                 "the cycle (%s live in a heap of %s). Try -Xmx%s%s. This is said once; --stats "
                 "counts the forced completions.\n",
                 formatSize(counters_.maxLiveBytes).c_str(),
                 formatSize(heap_.limit() * spaces).c_str(),
                 exactSize((enough + unit - 1) / unit * unit).c_str(), schedule_->remedy());
}

}  // namespace rtjvm
