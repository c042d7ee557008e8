#include "vm/clock.h"

#include <algorithm>
#include <ctime>

namespace rtjvm {
namespace {

constexpr std::int64_t kPicosPerNano = 1000;

/// 2000-01-01T00:00:00Z.
constexpr Nanos kVirtualEpoch = 946'684'800 * kSecond;

Nanos readHostClock(clockid_t clock) {
    timespec time{};
    clock_gettime(clock, &time);
    return time.tv_sec * kSecond + time.tv_nsec;
}

}  // namespace

Nanos hostNanos() { return readHostClock(CLOCK_MONOTONIC); }

Nanos hostCpuNanos() { return readHostClock(CLOCK_THREAD_CPUTIME_ID); }

Clock::Clock(bool isVirtual, std::int64_t unitPicos)
    : virtual_(isVirtual),
      unitPicos_(unitPicos),
      hostOrigin_(hostNanos()),
      epoch_(isVirtual ? kVirtualEpoch : readHostClock(CLOCK_REALTIME)) {}

Nanos Clock::read(Work unsettled) const {
    if (!virtual_) {
        return hostNanos() - hostOrigin_;
    }
    return virtualNanos_ + (virtualPicos_ + unsettled * unitPicos_) / kPicosPerNano;
}

Nanos Clock::timeFor(Work work) const { return work * unitPicos_ / kPicosPerNano; }

Work Clock::workFor(Nanos time) const {
    constexpr Nanos kLongest = kNever / (2 * kPicosPerNano);
    return (std::clamp<Nanos>(time, 0, kLongest) * kPicosPerNano + unitPicos_ - 1) / unitPicos_;
}

void Clock::advance(Work work) {
    virtualPicos_ += work * unitPicos_;
    virtualNanos_ += virtualPicos_ / kPicosPerNano;
    virtualPicos_ %= kPicosPerNano;
}

void Clock::skipTo(Nanos instant) {
    if (instant > virtualNanos_) {
        virtualNanos_ = instant;
        virtualPicos_ = 0;
    }
}

}  // namespace rtjvm
