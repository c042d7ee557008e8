#include "vm/heap/schedule.h"

#include "vm/heap/driver.h"
#include "vm/options.h"

namespace rtjvm {

bool isAdaptive(const Options& options) {
    return options.gcSchedule == Options::GcSchedule::kWork && !options.gcThresholdPercent &&
           !options.gcMarkCount && !options.gcSweepCount && !options.gcInstructionCount;
}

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
    return isAdaptive(options) ? makeAdaptiveSchedule(driver) : makeFixedSchedule(driver);
}

}  // namespace rtjvm
