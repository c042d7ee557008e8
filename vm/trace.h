#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

#include "vm/clock.h"

namespace rtjvm {

class Reservation;

/// A row of the timeline. Threads are numbered from 1 in the order that they were made.
enum class Track : std::uint32_t { kCollector = 0 };

class Thread;
Track trackOf(const Thread& thread);

/// What kind of event this is. Define each as a constexpr object: events point to it.
struct TraceLabel {
    const char* name;
    /// "thread", "gc", "scope", "deadline" or "memory".
    const char* category;
    /// What the event's value is called, or null if it has none.
    const char* argument = nullptr;
};

struct TraceEvent {
    enum class Shape : std::uint8_t { kSpan, kInstant, kCounter, kBegin, kEnd };

    const TraceLabel* label;
    Nanos start;
    Nanos duration;
    std::int64_t value;
    Track track;
    Shape shape;
};

/// The events of --trace. Recording appends to reserved memory: it takes constant time, calls no
/// malloc, and does nothing when tracing is off. The file is written when the VM ends.
class Trace {
public:
    /// Later events are counted and dropped.
    static constexpr std::size_t kCapacity = std::size_t{1} << 25;

    explicit Trace(bool enabled);
    ~Trace();

    /// Check it first where an event's time or value costs something to find.
    [[nodiscard]] bool enabled() const { return buffer_ != nullptr; }

    void span(const TraceLabel& label, Track track, Nanos start, Nanos end,
              std::int64_t value = 0) {
        record({&label, start, end - start, value, track, TraceEvent::Shape::kSpan});
    }

    void instant(const TraceLabel& label, Track track, Nanos time, std::int64_t value = 0) {
        record({&label, time, 0, value, track, TraceEvent::Shape::kInstant});
    }

    /// A point of a graph, such as free memory.
    void counter(const TraceLabel& label, Nanos time, std::int64_t value) {
        record({&label, time, 0, value, Track::kCollector, TraceEvent::Shape::kCounter});
    }

    /// A stretch that outlasts preemptions, such as a stay in a scope. They nest on each track.
    void begin(const TraceLabel& label, Track track, Nanos time, std::int64_t value = 0) {
        record({&label, time, 0, value, track, TraceEvent::Shape::kBegin});
    }

    void end(const TraceLabel& label, Track track, Nanos time, std::int64_t value = 0) {
        record({&label, time, 0, value, track, TraceEvent::Shape::kEnd});
    }

    [[nodiscard]] std::span<const TraceEvent> events() const;
    [[nodiscard]] std::uint64_t dropped() const { return dropped_; }

private:
    void record(const TraceEvent& event) {
        if (enabled()) [[unlikely]] {
            append(event);
        }
    }

    void append(const TraceEvent& event);

    std::unique_ptr<Reservation> buffer_;
    std::size_t count_ = 0;
    std::uint64_t dropped_ = 0;
};

}  // namespace rtjvm
