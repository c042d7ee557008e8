#pragma once

#include <algorithm>
#include <random>
#include <string>

#include "analysis/plan.h"
#include "support/files.h"
#include "task_file.h"

namespace rtjvm::analysis {

inline TaskSet sampleSet(const std::string& name) {
    return plan::parseTaskFile(readFile(RTJVM_PLANS "/" + name + ".toml"));
}

inline Plan planFor(const TaskSet& set) {
    LimitedMeter meter;
    return makePlan(set, meter);
}

/// Seeded task sets of every kind that the planner knows, many of them not safe.
class RandomSets {
public:
    explicit RandomSets(std::uint64_t seed) : random_(seed) {}

    std::int64_t between(std::int64_t least, std::int64_t most) {
        return least + static_cast<std::int64_t>(random_() % (most - least + 1));
    }

    bool oneIn(int count) { return between(1, count) == 1; }

    TaskSet next() {
        TaskSet set;
        const std::int64_t count = between(1, 6);
        const std::int64_t percentEach = between(30, 130) / count;
        const bool ownPriorities = oneIn(5);
        for (std::int64_t index = 0; index < count; ++index) {
            Task& task = set.tasks.emplace_back(nextTask(percentEach));
            task.name = "t" + std::to_string(index);
            task.priority = ownPriorities ? std::optional<int>(between(20, 24)) : std::nullopt;
            if (const std::int64_t other = between(0, 3 * count); other < count && other != index) {
                task.consumer = other;
            }
        }
        set.heap = Heap{size(32 << 10, 1 << 20), oneIn(2) ? 0 : size(0, 12 << 10)};
        set.collector =
            Collector{oneIn(2) ? CollectorKind::kConcurrentCopy : CollectorKind::kIncremental,
                      between(200, 15'000) * kMicrosecond};
        if (oneIn(3)) {
            const Nanoseconds period = between(2, 20) * kMillisecond;
            set.server = Server{period * between(5, 30) / 100, period};
        }
        return set;
    }

private:
    Bytes size(std::int64_t least, std::int64_t most) { return between(least, most); }

    Task nextTask(std::int64_t mostPercent) {
        Task task;
        task.period = oneIn(2) ? (kMillisecond << between(1, 6)) : between(1000, 60'000) * 1000;
        task.cost = task.period * between(1, mostPercent) / 100;
        if (oneIn(4)) {
            task.ownDeadline = between(task.cost, 2 * task.period);
        }
        task.allocates = oneIn(6) ? 0 : size(16, std::int64_t{64} << between(0, 8));
        return task;
    }

    std::mt19937_64 random_;
};

}  // namespace rtjvm::analysis
