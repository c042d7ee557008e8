#pragma once

// The list of collectors. The launcher, rtjvm-compare and the unit tests all read it.

#include <array>
#include <memory>

#include "gc/collector.h"
#include "memarea/address_space.h"

namespace rtjvm::gc {

struct CollectorType {
    const char* name;
    std::unique_ptr<Collector> (*make)(const SpaceConfig&);
    CollectorTraits traits;
};

std::unique_ptr<Collector> makeMarkSweep(const SpaceConfig& config);
std::unique_ptr<Collector> makeConcurrentCopy(const SpaceConfig& config);

/// The first is the default.
inline constexpr auto kCollectors = std::to_array<CollectorType>({
    {"incremental", makeMarkSweep, {}},
    {"mark-sweep", makeMarkSweep, {.stopsTheWorld = true}},
    {"concurrent-copy",
     makeConcurrentCopy,
     {.shape = ObjectShape::Handles, .spaces = 2, .maxHeapBytes = 7 * kGigabyte}},
});

}  // namespace rtjvm::gc
