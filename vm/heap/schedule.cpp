#include "vm/heap/schedule.h"

#include "vm/heap/driver.h"
#include "vm/options.h"

namespace rtjvm {

std::unique_ptr<Schedule> makeSchedule(CollectorDriver& driver) {
    const Options& options = driver.options();
    if (options.gcStress) {
        return makeStressSchedule(driver);
    }
    switch (options.gcSchedule) {
        case Options::GcSchedule::kPeriodic: return makePeriodicSchedule(driver);
        case Options::GcSchedule::kSporadic: return makeSporadicSchedule(driver);
        case Options::GcSchedule::kSlack: return makeSlackSchedule(driver);
        case Options::GcSchedule::kWork: break;
    }
    const bool fixed = options.gcThresholdPercent || options.gcMarkCount || options.gcSweepCount ||
                       options.gcInstructionCount;
    return fixed ? makeFixedSchedule(driver) : makeAdaptiveSchedule(driver);
}

}  // namespace rtjvm
