#pragma once

#include <compare>
#include <cstdint>
#include <functional>
#include <map>
#include <utility>

#include "vm/clock.h"

namespace rtjvm {

class Alarm;

/// Alarms in the order that they are due, and in the order that they were set among equals.
class AlarmQueue {
public:
    AlarmQueue() = default;
    AlarmQueue(const AlarmQueue&) = delete;
    AlarmQueue& operator=(const AlarmQueue&) = delete;
    ~AlarmQueue();

    /// kNever if there is none.
    [[nodiscard]] Nanos nextDue() const {
        return alarms_.empty() ? kNever : alarms_.begin()->first.due;
    }

    /// Rings the first alarm if it is due, and says whether it did.
    bool ringNext(Nanos now);

private:
    friend class Alarm;

    struct Key {
        Nanos due;
        std::uint64_t sequence;
        friend auto operator<=>(const Key&, const Key&) = default;
    };
    using Map = std::map<Key, Alarm*>;

    Map alarms_;
    std::uint64_t sequence_ = 0;
};

/// An action that the scheduler takes at a given time. It runs between threads, so it must be
/// brief, and may wake threads but not block, charge work or run Java code.
class Alarm {
public:
    /// The action is told the time for which the alarm was set.
    explicit Alarm(std::function<void(Nanos due)> action) : action_(std::move(action)) {}
    Alarm(const Alarm&) = delete;
    Alarm& operator=(const Alarm&) = delete;
    ~Alarm() { cancel(); }

    /// Replaces any earlier setting; kNever cancels. Only the first call allocates.
    void set(AlarmQueue& queue, Nanos due);
    void cancel();

    [[nodiscard]] Nanos due() const { return queue_ == nullptr ? kNever : position_->first.due; }

private:
    friend class AlarmQueue;

    std::function<void(Nanos)> action_;
    AlarmQueue* queue_ = nullptr;
    AlarmQueue::Map::iterator position_;
    AlarmQueue::Map::node_type spareNode_;
};

}  // namespace rtjvm
