#pragma once

// What the planner is asked about. docs/planning.md gives the file format.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "support/units.h"

namespace rtjvm::analysis {

using Bytes = std::uint64_t;

inline constexpr std::size_t kMaxTasks = 1000;

struct Task {
    std::string name;
    Nanoseconds period = 0;
    Nanoseconds cost = 0;
    /// Without one, the period.
    std::optional<Nanoseconds> ownDeadline{};
    Nanoseconds blocking = 0;
    /// In each release, headers and handles included.
    Bytes allocates = 0;
    /// Higher is more urgent. Either every task has one or none has.
    std::optional<int> priority{};
    /// The index of the task that frees what this one allocates.
    std::optional<std::size_t> consumer{};

    [[nodiscard]] Nanoseconds deadline() const { return ownDeadline.value_or(period); }
};

struct Heap {
    Bytes size = 0;
    Bytes staticLive = 0;
};

enum class CollectorKind : std::uint8_t { kConcurrentCopy, kMarkCompact, kIncremental };

constexpr const char* nameOf(CollectorKind kind) {
    constexpr const char* kNames[] = {"concurrent-copy", "mark-compact", "incremental"};
    return kNames[static_cast<std::size_t>(kind)];
}

/// How many spaces the heap is split into, of which objects fill one.
constexpr Bytes spacesOf(CollectorKind kind) {
    return kind == CollectorKind::kConcurrentCopy ? 2 : 1;
}

struct Collector {
    CollectorKind kind = CollectorKind::kConcurrentCopy;
    /// Of one whole cycle.
    Nanoseconds cost = 0;
    /// Without one, a periodic collector gets the longest period that is safe.
    std::optional<Nanoseconds> period{};
};

/// A top-priority sporadic server that runs the collector.
struct Server {
    Nanoseconds budget = 0;
    Nanoseconds period = 0;
    /// The free memory when a cycle starts. Without one, as much as is needed.
    std::optional<Bytes> reserve{};
};

/// A heap or a server comes with a collector, and a collector with at least one of them.
struct TaskSet {
    std::vector<Task> tasks;
    std::optional<Heap> heap{};
    std::optional<Collector> collector{};
    std::optional<Server> server{};
};

}  // namespace rtjvm::analysis
