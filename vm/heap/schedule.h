#pragma once

#include <cstddef>
#include <memory>

#include "support/work.h"

namespace rtjvm {

class CollectorDriver;
struct Options;
class Thread;

/// A policy for when the collector runs: --gc-schedule. It works for any collector; for one that
/// stops the world, a step is a whole cycle. No-heap threads never get here.
class Schedule {
public:
    virtual ~Schedule() = default;

    /// The thread is about to allocate a body of that size in the heap. This is called for about
    /// every buffer's worth of allocation, and may collect.
    virtual void review(Thread& /*thread*/, std::size_t /*bytes*/) {}

    /// The thread has zeroed that much new memory in the heap. This must not collect or poll.
    virtual void allocated(Thread& /*thread*/, std::size_t /*bytes*/) {}

    /// The thread has reached a poll, after that much work. This may collect.
    virtual void polled(Thread& /*thread*/, Work /*work*/) {}

    /// What the user can change if the collector falls behind, beside the heap's size.
    [[nodiscard]] virtual const char* remedy() const = 0;
};

/// Whether the options leave the pace of collection to the pacer.
bool isAdaptive(const Options& options);

/// The schedule that the VM's options ask for. Throws std::invalid_argument if they are incomplete.
std::unique_ptr<Schedule> makeSchedule(CollectorDriver& driver);

// Schedules under which allocating threads do the work.
std::unique_ptr<Schedule> makeAdaptiveSchedule(CollectorDriver& driver);
std::unique_ptr<Schedule> makeFixedSchedule(CollectorDriver& driver);
std::unique_ptr<Schedule> makeStressSchedule(CollectorDriver& driver);

// Schedules that give the collector a thread of its own.
std::unique_ptr<Schedule> makePeriodicSchedule(CollectorDriver& driver);
std::unique_ptr<Schedule> makeSporadicSchedule(CollectorDriver& driver);
std::unique_ptr<Schedule> makeSlackSchedule(CollectorDriver& driver);

}  // namespace rtjvm
