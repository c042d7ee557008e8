#include "vm/heap/pause_log.h"

#include <algorithm>
#include <utility>

#include "vm/scheduler.h"
#include "vm/trace.h"

namespace rtjvm {
namespace {

constexpr TraceLabel kPauseLabel{"pause", "gc"};

}  // namespace

PauseLog::PauseLog(Scheduler& scheduler, bool detailed)
    : scheduler_(scheduler),
      distributions_(detailed ? std::make_unique<Distributions>() : nullptr) {}

bool PauseLog::measuresCpu() const {
    return distributions_ != nullptr && !scheduler_.clock().isVirtual();
}

void PauseLog::open() {
    if (start_ == kNever) {
        start_ = scheduler_.now();
        cpuAtStart_ = measuresCpu() ? hostCpuNanos() : 0;
    }
}

void PauseLog::close() {
    if (start_ == kNever) {
        return;
    }
    const Nanos cpu = measuresCpu() ? hostCpuNanos() - cpuAtStart_ : kNever;
    const Nanos start = std::exchange(start_, kNever);
    const Nanos length = scheduler_.now() - start;
    ++count_;
    total_ += length;
    longest_ = std::max(longest_, length);
    recentLongest_ = std::max(recentLongest_, length);
    if (distributions_ != nullptr) {
        distributions_->wall.add(length);
        distributions_->cpu.add(std::min(cpu, length));
    }
    scheduler_.trace().span(kPauseLabel, Track::kCollector, start, start + length);
}

Nanos PauseLog::takeRecentLongest() { return std::exchange(recentLongest_, 0); }

}  // namespace rtjvm
