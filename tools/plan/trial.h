#pragma once

// rtjvm-plan --run: the task set as real periodic threads, on rtjvm's virtual clock.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "analysis/plan.h"
#include "report/run_trace.h"
#include "trial_machine.h"

namespace rtjvm::plan {

struct TrialOptions {
    std::string rtjvm;
    std::optional<Nanoseconds> duration{};
    bool traced = false;
};

struct ObservedTask {
    std::int64_t releases = 0;
    std::int64_t deadlineMisses = 0;
    Nanoseconds worstResponse = 0;
};

struct Trial {
    TrialMachine machine;
    /// In the set's order.
    std::vector<ObservedTask> tasks{};
    std::int64_t cycles = 0;
    Nanoseconds longestCycle = 0;
    analysis::Bytes allocated = 0;
    analysis::Bytes maxLive = 0;
    analysis::Bytes leastFree = 0;
    /// How often a task found the heap full, and how often a forced cycle did not help it.
    std::int64_t exhaustions = 0;
    std::int64_t outOfMemoryErrors = 0;
    std::optional<report::RunTrace> trace{};

    [[nodiscard]] std::int64_t deadlineMisses() const;
    [[nodiscard]] bool ranOutOfMemory() const { return exhaustions + outOfMemoryErrors > 0; }
    [[nodiscard]] bool succeeded() const { return deadlineMisses() == 0 && !ranOutOfMemory(); }
};

/// Throws std::exception if rtjvm cannot run such a set.
Trial runTrial(const analysis::TaskSet& set, const analysis::Plan& plan,
               const TrialOptions& options);

}  // namespace rtjvm::plan
