#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "vm/lock_word.h"
#include "vm/sched/inheritance.h"
#include "vm/scheduler.h"

namespace rtjvm {

/// What an object's lock needs beyond its state word: while threads wait for it, while it is
/// entered very deeply, and while it is held under a ceiling.
struct Monitor {
    InheritingLock lock;
    WaitQueue waitSet;
    /// Threads that are inside an enter or a wait, and so point to this monitor.
    std::uint32_t visitors = 0;
    /// The program has chosen this object's policy, which must outlast the monitor.
    bool hasOwnPolicy = false;
    std::uint32_t number = 0;
};

/// The monitors in use. An inflated state word holds a number: either a monitor's, or a small one
/// that stands for "free, with this ceiling". So a dead object never leaves a monitor behind.
class MonitorTable {
public:
    static constexpr std::uint32_t kFirstMonitor = kTopPriority;

    [[nodiscard]] static bool isInflated(std::uint32_t state) {
        return (state & kLockInflatedBit) != 0;
    }
    [[nodiscard]] static std::uint32_t numberIn(std::uint32_t state) {
        return state >> kLockCountShift;
    }
    static void setNumber(std::uint32_t& state, std::uint32_t number) {
        state = (state & ~kLockBits) | number << kLockCountShift | kLockInflatedBit;
    }

    /// Null if the state word names no monitor.
    Monitor* find(std::uint32_t state) {
        const bool named = isInflated(state) && numberIn(state) >= kFirstMonitor;
        return named ? &monitors_[numberIn(state) - kFirstMonitor] : nullptr;
    }

    Monitor& allocate() {
        if (free_.empty()) {
            const auto number = static_cast<std::uint32_t>(kFirstMonitor + monitors_.size());
            monitors_.emplace_back().number = number;
            return monitors_.back();
        }
        Monitor& monitor = *free_.back();
        free_.pop_back();
        return monitor;
    }

    void recycle(Monitor& monitor) { free_.push_back(&monitor); }

    /// For objects that have no policy of their own.
    Priority defaultCeiling = kNoCeiling;

private:
    std::deque<Monitor> monitors_;
    std::vector<Monitor*> free_;
};

}  // namespace rtjvm
