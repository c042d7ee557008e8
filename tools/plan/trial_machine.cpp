#include "trial_machine.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace rtjvm::plan {
namespace {

constexpr double kPicosPerNano = 1000;

// Upper bounds on the VM's real work, in bytecodes. The soundness test holds the VM to them.
constexpr double kWorkPerPreemption = 3000;
constexpr double kWorkPerRelease = 3000;
constexpr double kWorkPerCycle = 10000;
constexpr double kWorkPerThread = 200;
constexpr double kWorkPerObject = 200;
constexpr double kWorkPerByte = 0.25;

/// A larger object would have a header of the heap's besides its own, and one of a good part of
/// the space would fragment it.
analysis::Bytes objectBytesFor(const analysis::Heap& heap) {
    return std::clamp<analysis::Bytes>(heap.size / 64 / 8 * 8, 256, kKibibyte);
}

/// Rough figures of a task set, for the estimates here.
struct Totals {
    double releasesPerNano = 0;
    double bytesPerNano = 0;
    double objectsPerNano = 0;
    double longestInterval = 0;
};

double objectsIn(analysis::Bytes bytes, const TrialMachine& machine) {
    return machine.objectBytes == 0
               ? 0
               : std::ceil(static_cast<double>(bytes) / static_cast<double>(machine.objectBytes));
}

Totals totalsOf(const analysis::TaskSet& set, const TrialMachine& machine) {
    Totals totals;
    for (const analysis::Task& task : set.tasks) {
        const auto period = static_cast<double>(task.period);
        totals.releasesPerNano += 1 / period;
        totals.bytesPerNano += set.heap ? static_cast<double>(task.allocates) / period : 0;
        totals.objectsPerNano += objectsIn(task.allocates, machine) / period;
        totals.longestInterval =
            std::max({totals.longestInterval, period, static_cast<double>(task.deadline())});
    }
    return totals;
}

double workPerRelease(const analysis::Task& task, const TrialMachine& machine) {
    const double objects = objectsIn(task.allocates, machine);
    return kWorkPerPreemption + kWorkPerRelease +
           (objects > 0
                ? objects * kWorkPerObject + static_cast<double>(task.allocates) * kWorkPerByte
                : 0);
}

double workPerCycle(const analysis::TaskSet& set, const analysis::Plan& plan, const Totals& totals,
                    const TrialMachine& machine) {
    constexpr double kWorkPerSweptObject = 32;
    const auto heap = static_cast<double>(set.heap->size);
    const double objects =
        objectsIn(set.heap->size, machine) +
        (totals.bytesPerNano > 0 ? heap / totals.bytesPerNano : 0) * totals.objectsPerNano;
    return kWorkPerPreemption + kWorkPerCycle +
           kWorkPerThread * static_cast<double>(set.tasks.size()) + kWorkPerSweptObject * objects +
           kWorkPerByte * std::min(static_cast<double>(plan.maxLive), heap);
}

double durationFor(const analysis::TaskSet& set, const analysis::Plan& plan, const Totals& totals,
                   double bytecodeNanos) {
    constexpr double kCycles = 8;
    constexpr double kMostReleases = 50'000;
    constexpr double kMostBytes = 2e9;
    constexpr double kMostWork = 1e11;
    double wanted = 4 * totals.longestInterval;
    if (set.server && totals.bytesPerNano > 0) {
        const double timeToFill = static_cast<double>(set.heap->size) / totals.bytesPerNano;
        wanted = std::max(wanted, kCycles / 2 * timeToFill);
    } else if (plan.collector) {
        wanted = std::max(wanted, kCycles * static_cast<double>(plan.collector->load.period));
    }
    if (totals.bytesPerNano > 0) {
        wanted = std::min(wanted, kMostBytes / totals.bytesPerNano);
    }
    return std::min({wanted, kMostReleases / totals.releasesPerNano, kMostWork * bytecodeNanos});
}

}  // namespace

TrialMachine machineFor(const analysis::TaskSet& set, const analysis::Plan& plan) {
    TrialMachine machine;
    if (set.heap) {
        constexpr analysis::Bytes kHandleBytes = 8;
        machine.objectBytes = objectBytesFor(*set.heap);
        machine.objectOverhead = spacesOf(set.collector->kind) > 1 ? kHandleBytes : 0;
    }
    const Totals totals = totalsOf(set, machine);
    const double cycleWork = set.heap ? workPerCycle(set, plan, totals, machine) : 0;

    double picos = kUsualBytecodePicos;
    const auto fit = [&](double work, Nanoseconds time) {
        picos = std::min(picos, std::floor(static_cast<double>(time) * kPicosPerNano / work));
    };
    for (const analysis::Task& task : set.tasks) {
        fit(workPerRelease(task, machine), task.cost);
    }
    if (set.heap) {
        fit(cycleWork, set.collector->cost);
    }
    if (set.server) {
        fit(2 * kWorkPerPreemption, set.server->budget);
    }
    if (picos < 1) {
        throw std::invalid_argument(
            "a wcet is too short for its work, even if a bytecode took a picosecond");
    }

    const double nanos = picos / kPicosPerNano;
    machine.bytecodePicos = std::llround(picos);
    machine.preemptionMargin = std::llround(kWorkPerPreemption * nanos);
    machine.cycleDelay =
        set.heap ? std::max<Nanoseconds>(set.collector->cost - std::llround(cycleWork * nanos), 0)
                 : 0;
    machine.duration = std::llround(durationFor(set, plan, totals, nanos));
    return machine;
}

}  // namespace rtjvm::plan
