#include "vm/memory.h"

#include <unistd.h>

#include <algorithm>

#include "gc/heap.h"
#include "memarea/areas.h"
#include "vm/heap/driver.h"
#include "vm/heap/thread_stacks.h"
#include "vm/options.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

constexpr std::size_t kInitialSpaceBytes = 4 * kMebibyte;

/// Each cycle empties the buffers, and under stress cycles are many.
constexpr std::size_t kStressBufferBytes = 512;

/// As with `java`, a heap without -Xmx may take a quarter of the machine's memory.
std::size_t growthLimit(const gc::CollectorTraits& traits) {
    const auto machine = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
    return std::min(machine / 4, traits.maxHeapBytes);
}

gc::HeapConfig heapConfigFor(const Options& options) {
    gc::HeapConfig config;
    config.collector = &gc::kCollectors.at(options.collector);
    const gc::CollectorTraits& traits = config.collector->traits;
    config.barrier = options.barrier == Options::Barrier::kSteele ? gc::ColourBarrier::Steele
                                                                  : gc::ColourBarrier::Dijkstra;
    config.minBytes = options.heapSize.value_or(std::max<std::size_t>(
        options.initialHeapSize.value_or(0), kInitialSpaceBytes * traits.spaces));
    config.maxBytes = options.heapSize.value_or(std::max(growthLimit(traits), config.minBytes));
    config.bufferBytes = options.gcStress ? kStressBufferBytes : 0;
    config.verify = options.gcVerify;
    config.touchMemory = options.lockMemory;
    config.countStores = options.countEvents;
    return config;
}

}  // namespace

/// What the heap sees of the rest of the VM.
class Memory::World final : public AreaObserver {
public:
    explicit World(Vm& vm) : stacks(vm.scheduler()) {}

    void forget(Ref begin, Ref end) override {
        redSlots->forget(offsetOf(begin), offsetOf(end) - offsetOf(begin));
    }

    ThreadStacks stacks;
    RedSlots* redSlots = nullptr;
};

Memory::Memory(Vm& vm)
    : world_(std::make_unique<World>(vm)),
      heap_(std::make_unique<gc::Heap>(base(), heapConfigFor(vm.options()), world_->stacks)),
      driver_(std::make_unique<CollectorDriver>(vm, *this)) {
    world_->redSlots = &heap_->redSlots();
}

Memory::~Memory() = default;

gc::Barriers Memory::barriers() const { return gc::fastPaths(base()).barriers; }

void Memory::attach(Areas& areas) {
    heap_->attach(areas);
    areas.setObserver(world_.get());
}

}  // namespace rtjvm
