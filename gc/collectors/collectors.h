#pragma once

// The list of collectors.

#include <memory>

#include "gc/collector.h"
#include "memarea/address_space.h"

namespace rtjvm::gc {

struct CollectorType {
    const char* name;
    CollectorTraits traits;
    std::unique_ptr<Collector> (*make)(const SpaceConfig&);
};

std::unique_ptr<Collector> makeMarkSweep(const SpaceConfig& config);
std::unique_ptr<Collector> makeConcurrentCopy(const SpaceConfig& config);

inline constexpr CollectorType kMarkSweep{
    "mark-sweep",
    {.shape = ObjectShape::Direct, .stopsTheWorld = true, .spaces = 1, .maxHeapBytes = 16 * kGigabyte},
    makeMarkSweep};

inline constexpr CollectorType kIncremental{
    "incremental",
    {.shape = ObjectShape::Direct, .stopsTheWorld = false, .spaces = 1, .maxHeapBytes = 16 * kGigabyte},
    makeMarkSweep};

inline constexpr CollectorType kConcurrentCopy{
    "concurrent-copy",
    {.shape = ObjectShape::Handles, .stopsTheWorld = false, .spaces = 2, .maxHeapBytes = 7 * kGigabyte},
    makeConcurrentCopy};

}  // namespace rtjvm::gc
