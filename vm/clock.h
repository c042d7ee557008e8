#pragma once

#include <cstdint>
#include <limits>

#include "support/units.h"
#include "support/work.h"

namespace rtjvm {

/// A duration, or an instant counted from the start of the VM.
using Nanos = Nanoseconds;

inline constexpr Nanos kNever = std::numeric_limits<Nanos>::max();

/// `start + delay`, or kNever if that is too far away to represent. `delay` is not negative.
constexpr Nanos after(Nanos start, Nanos delay) {
    return start > 0 && delay > kNever - start ? kNever : start + delay;
}

/// The host's monotonic clock, from an arbitrary origin.
Nanos hostNanos();

/// The processor time that the host has given to the calling OS thread. It costs a system call.
Nanos hostCpuNanos();

/// The VM's time. The real clock follows the host. The virtual clock moves only when work is done
/// or idle time is skipped. Ask Scheduler::now() for the present: it adds the running thread's
/// work.
class Clock {
public:
    /// `unitPicos` is what one unit of work takes: exactly on the virtual clock, roughly otherwise.
    Clock(bool isVirtual, std::int64_t unitPicos);

    [[nodiscard]] bool isVirtual() const { return virtual_; }

    /// The present, if `unsettled` work has been done since the last `advance`.
    [[nodiscard]] Nanos read(Work unsettled) const;

    /// The VM's instant 0, in nanoseconds since 1970 UTC. Always the same on the virtual clock.
    [[nodiscard]] Nanos epoch() const { return epoch_; }

    [[nodiscard]] Nanos timeFor(Work work) const;

    /// The least work that takes at least `time`.
    [[nodiscard]] Work workFor(Nanos time) const;

    void advance(Work work);
    void skipTo(Nanos instant);

private:
    bool virtual_;
    std::int64_t unitPicos_;
    Nanos hostOrigin_;
    Nanos epoch_;
    Nanos virtualNanos_ = 0;
    std::int64_t virtualPicos_ = 0;
};

}  // namespace rtjvm
