#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "support/work.h"

namespace rtjvm::gc {

class Heap;

/// Works out when a cycle must start, and how fast it must go, to end before memory runs out.
///
/// A cycle's runway is the memory that can be allocated while it runs. The tax on allocation is set
/// so that the cycle would end within the runway even if everything in use were live, so it needs
/// no forecast of the live data; most cycles end much sooner. Paying it may be put off, so that
/// threads get more than half of the time, but only down to a lower rate that rests on a forecast.
class Pacer {
public:
    /// No shape of live data costs more than a unit of work for this many bytes.
    static constexpr std::size_t kWorstBytesPerWork = 4;

    /// The wait after a step, as a multiple of its length. It leaves threads 60% of the time.
    static constexpr double kCourteousGap = 1.5;

    /// The work that each allocated byte pays for.
    struct Rates {
        double tax = 0;
        /// The part that cannot wait for the end of a gap.
        double urgent = 0;
    };

    explicit Pacer(const Heap& heap);

    /// Notes the size of an allocation that is about to be made, so that room is kept for the like.
    void noteRequest(std::size_t bytes);

    /// Between cycles: whether one should start before an object of that size is allocated.
    [[nodiscard]] bool wantsCycle(std::size_t bytes) const;

    /// Forgets the past, when the heap has been emptied.
    void reset();

    void cycleStarted();
    void cycleEnded();

    /// During a cycle, if objects of that size are next.
    [[nodiscard]] Rates rates(std::size_t bytes) const;

    /// The tax on small objects; between cycles, a forecast for the next.
    [[nodiscard]] double neededWorkPerByte() const;

    /// During a cycle: less work than this is not worth a step.
    [[nodiscard]] Work smallestStep() const { return worstWork_ / 32; }

    /// During a cycle: the urgent work that cuts short the gap after a step of that size.
    [[nodiscard]] Work urgencyLimit(Work step) const { return std::min(step, worstWork_ / 8); }

    /// For a collector that cannot speed up: start every cycle as early as is of any use.
    void startEarly() { startsEarly_ = true; }

private:
    /// For objects of `bytes`, while leaving room for one of `reserved`.
    [[nodiscard]] std::size_t room(std::size_t bytes, std::size_t reserved) const;
    [[nodiscard]] bool canGrow() const;
    [[nodiscard]] std::size_t drawnInCycle() const;
    [[nodiscard]] std::size_t repeatedRequest() const;
    [[nodiscard]] std::size_t imminentRequest() const;

    const Heap& heap_;
    bool startsEarly_ = false;
    /// A cycle starts when there is less room than this.
    std::size_t trigger_ = 0;
    /// What the cycle may allocate, as things stood when it started.
    std::size_t runway_ = 0;
    std::size_t earlierLive_ = 0;
    Work worstWork_ = 0;
    Work likelyWork_ = 0;
    std::size_t lastRequest_ = 0;
    /// The largest two requests since the last cycle ended, and the second largest before that.
    std::array<std::size_t, 2> largest_{};
    std::size_t earlierRepeated_ = 0;
    /// What had been drawn in all when something near the repeated size was last asked for.
    std::uint64_t drawnAtRepeat_ = 0;
};

}  // namespace rtjvm::gc
