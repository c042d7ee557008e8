// The natives behind javax.realtime's clock, monitor policies and feasibility test.

#include <vector>

#include "analysis/response_time.h"
#include "native/registry.h"
#include "vm/objects.h"
#include "vm/sched/dispatcher.h"
#include "vm/sched/monitor_control.h"

namespace rtjvm::native {
namespace {

Nanos clockEpoch(Thread& thread) { return thread.scheduler().clock().epoch(); }

std::int32_t defaultCeiling(Thread& thread) {
    return thread.scheduler().dispatcher().monitors().defaultCeiling;
}

/// FeasibilitySet keeps each schedulable as a row of longs, which starts with these.
struct FeasibilityRow {
    std::int64_t priority;
    Nanos cost;
    Nanos period;
    Nanos deadline;
};

bool areRowsSchedulable(Thread& thread, Ref table, std::int32_t rows, std::int32_t width) {
    std::vector<analysis::Load> loads;
    for (std::size_t i = 0; i < static_cast<std::size_t>(rows); ++i) {
        FeasibilityRow row{};
        readBytes(thread, table, elementOffset(sizeof(std::int64_t), i * width), &row, sizeof row);
        if (row.cost > 0 && row.period > 0) {
            loads.push_back({.cost = row.cost,
                             .period = row.period,
                             .deadline = row.deadline,
                             .priority = static_cast<int>(row.priority)});
        }
    }
    return analysis::isSchedulable(loads, thread);
}

}  // namespace

NativeClasses policyNatives() {
    static constexpr NativeMethod kClock[] = {leaf<clockEpoch>("epoch")};
    static constexpr NativeMethod kMonitorControl[] = {
        bind<monitorPolicy>("ceilingOf"),
        bind<setMonitorPolicy>("setCeiling"),
        leaf<defaultCeiling>("defaultCeiling"),
        bind<setDefaultMonitorPolicy>("setDefaultCeiling"),
    };
    static constexpr NativeMethod kFeasibility[] = {bind<areRowsSchedulable>("isSchedulable")};
    static constexpr NativeClass kClasses[] = {
        {"javax/realtime/RealtimeClock", kClock},
        {"javax/realtime/MonitorControl", kMonitorControl},
        {"javax/realtime/FeasibilitySet", kFeasibility},
    };
    return kClasses;
}

}  // namespace rtjvm::native
