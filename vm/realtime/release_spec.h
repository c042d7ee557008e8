#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "vm/clock.h"

namespace rtjvm {

/// Names one Java parameter object, which several schedulables may share. 0 names none.
using ParametersId = std::int64_t;

/// What becomes of an arrival that comes too soon, or finds the queue full.
enum class ArrivalPolicy : std::uint8_t { kSave, kExcept, kIgnore, kReplace };

/// The values of a ReleaseParameters or ProcessingGroupParameters object.
struct ReleaseSpec {
    /// The instant of the first period.
    Nanos start = 0;
    /// 0 unless periodic.
    Nanos period = 0;
    /// 0 for no limit.
    Nanos cost = 0;
    Nanos deadline = kNever;

    Nanos minInterarrival = 0;
    std::size_t queueLength = 0;
    ArrivalPolicy whenFull = ArrivalPolicy::kSave;
    ArrivalPolicy whenEarly = ArrivalPolicy::kSave;
};

/// Counts from when the last period was due, not from when it was noticed, so nothing drifts. With
/// periods under a microsecond the scheduler could never catch up with its own alarms.
constexpr Nanos nextPeriod(Nanos due, Nanos period) {
    return after(due, std::max(period, kMicrosecond));
}

}  // namespace rtjvm
