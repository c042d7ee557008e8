#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "support/units.h"

namespace rtjvm {

/// Everything that a run can be asked for. docs/usage.md gives the flag behind each field.
struct Options {
    enum class Barrier : std::uint8_t { kDijkstra, kSteele };
    enum class GcSchedule : std::uint8_t { kWork, kPeriodic, kSporadic, kSlack };
    enum class StaticInit : std::uint8_t { kImmortal, kHeap };
    enum class ScopeParent : std::uint8_t { kEntry, kCreation };
    enum class NoHeapCheck : std::uint8_t { kAccess, kStore };
    enum class Clock : std::uint8_t { kReal, kVirtual };

    /// One -ea or -da. `target` is empty (every application class), a class name with dots, or a
    /// package followed by "...".
    struct AssertionRule {
        std::string target;
        bool enabled = true;
    };

    // The program.
    std::string mainClass;  ///< With dots. Under -jar, taken from the manifest.
    std::vector<std::string> arguments;
    std::vector<std::string> classPath;  ///< Folders and jars, with wildcards already expanded.
    /// In command-line order, so a later one wins. The launcher's own come first: java.home,
    /// java.class.path and sun.java.command.
    std::vector<std::pair<std::string, std::string>> properties;
    std::vector<std::string> asTyped;  ///< The VM's own options, for RuntimeMXBean.
    std::vector<AssertionRule> assertions;
    bool systemAssertions = false;
    std::string libraryImage;  ///< The file that holds the class library.

    // Memory.
    std::optional<std::uint64_t> heapSize;  ///< Without one, the heap grows with the live data.
    std::optional<std::uint64_t> initialHeapSize;
    std::uint64_t stackSize = kMebibyte;
    std::optional<std::uint64_t> immortalSize;
    std::optional<std::uint64_t> scopedSize;
    StaticInit staticInit = StaticInit::kImmortal;

    // The collector.
    std::size_t collector = 0;  ///< Its position in gc::kCollectors.
    Barrier barrier = Barrier::kDijkstra;
    GcSchedule gcSchedule = GcSchedule::kWork;
    std::optional<Nanoseconds> gcPeriod;
    std::optional<Nanoseconds> gcBudget;
    std::optional<int> gcPriority;
    Nanoseconds gcQuantum = 50 * kMicrosecond;
    std::optional<int> gcThresholdPercent;
    std::optional<std::int64_t> gcMarkCount;
    std::optional<std::int64_t> gcSweepCount;
    std::optional<std::int64_t> gcInstructionCount;
    bool gcStress = false;
    bool gcVerify = false;

    // RTSJ.
    ScopeParent scopeParent = ScopeParent::kEntry;
    NoHeapCheck noHeapCheck = NoHeapCheck::kAccess;
    bool rtsjStrict = false;
    std::string rawMemoryFile;  ///< The file or device behind raw and physical memory, if any.

    // Time and the host.
    Clock clock = Clock::kReal;
    double virtualBytecodeNs = 2;  ///< May be a fraction of a nanosecond.
    bool lockMemory = false;
    std::optional<int> fifoPriority;
    std::optional<int> cpu;

    // Reports. An empty file name means none.
    std::string statsFile;
    std::string traceFile;
    bool countEvents = false;
    bool verboseGc = false;
    bool verboseClass = false;
};

}  // namespace rtjvm
