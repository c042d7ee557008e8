#include "analysis/memory_bounds.h"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <limits>

namespace rtjvm::analysis {
namespace {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

template <class T>
T saturated(const Integer& value) {
    return static_cast<T>(std::clamp<Integer>(value, 0, std::numeric_limits<std::int64_t>::max()));
}

Integer divideUp(const Integer& dividend, const Integer& divisor) {
    return (dividend + divisor - 1) / divisor;
}

/// Not in lowest terms.
struct Rate {
    Integer bytes = 0;
    Integer nanoseconds = 1;
};

Rate allocationRate(const TaskSet& set) {
    Rate rate;
    for (const Task& task : set.tasks) {
        if (task.allocates > 0) {
            rate.bytes = rate.bytes * task.period + rate.nanoseconds * task.allocates;
            rate.nanoseconds *= task.period;
        }
    }
    return rate;
}

/// The part of Schoeberl's bound that does not depend on the collector's period.
Integer fixedDemand(const TaskSet& set, Bytes maxLive) {
    return Integer(maxLive) * spacesOf(set.collector->kind) + Integer(allocationWithin(set, 1)) * 2;
}

/// For how many of its releases a task's objects may be live at once.
Integer lifetimeFactor(const TaskSet& set, std::span<const int> priorities, std::size_t index) {
    const Task& task = set.tasks[index];
    if (!task.consumer) {
        return divideUp(task.deadline(), task.period);
    }
    const Task& consumer = set.tasks[*task.consumer];
    const Integer published = divideUp(consumer.period, task.period) * 2;
    // Schoeberl assumes rate-monotonic priorities, and no deadline that is past its period.
    const bool covered =
        task.deadline() <= task.period && consumer.deadline() <= consumer.period &&
        (priorities[index] > priorities[*task.consumer] || consumer.period <= task.period);
    const Integer lifetime = Integer(task.deadline()) + consumer.period + consumer.deadline();
    return covered ? published : std::max(published, divideUp(lifetime, task.period));
}

}  // namespace

Bytes maxLiveBytes(const TaskSet& set, std::span<const int> priorities) {
    Integer live = set.heap ? set.heap->staticLive : 0;
    for (std::size_t index = 0; index < set.tasks.size(); ++index) {
        live += lifetimeFactor(set, priorities, index) * set.tasks[index].allocates;
    }
    return saturated<Bytes>(live);
}

Bytes bytesPerSecond(const TaskSet& set) {
    const Rate rate = allocationRate(set);
    return saturated<Bytes>(divideUp(rate.bytes * kSecond, rate.nanoseconds));
}

Nanoseconds longestCollectorPeriod(const TaskSet& set, Bytes maxLive) {
    const Rate rate = allocationRate(set);
    const Integer room = Integer(set.heap->size) - fixedDemand(set, maxLive);
    return saturated<Nanoseconds>(room * rate.nanoseconds / (rate.bytes * 2));
}

Bytes heapForCollectorPeriod(const TaskSet& set, Bytes maxLive, Nanoseconds period) {
    const Rate rate = allocationRate(set);
    return saturated<Bytes>(fixedDemand(set, maxLive) +
                            divideUp(rate.bytes * period * 2, rate.nanoseconds));
}

Nanoseconds serverResponse(const Server& server, Nanoseconds cycleCost) {
    return saturated<Nanoseconds>(
        divideUp(cycleCost, server.budget) * (server.period - server.budget) + cycleCost);
}

Bytes allocationWithin(const TaskSet& set, Nanoseconds window) {
    Integer bytes = 0;
    for (const Task& task : set.tasks) {
        bytes += divideUp(window, task.period) * task.allocates;
    }
    return saturated<Bytes>(bytes);
}

Bytes allocationPending(const TaskSet& set) {
    Integer bytes = 0;
    for (const Task& task : set.tasks) {
        bytes += divideUp(task.deadline(), task.period) * task.allocates;
    }
    return saturated<Bytes>(bytes);
}

// What is allocated during a cycle survives it. A copying collector starts the next cycle on an
// empty space; any other needs room for that cycle's allocation beside the survivors.
Bytes heapForReserve(const TaskSet& set, Bytes maxLive, Bytes reserve) {
    const Integer survivors = Integer(maxLive) + reserve;
    return saturated<Bytes>(survivors + (spacesOf(set.collector->kind) > 1 ? survivors : reserve));
}

}  // namespace rtjvm::analysis
