// Tri-colour mark-sweep: `mark-sweep` when a cycle runs in one go, `incremental` when threads run
// between its steps, behind a colour barrier.
//
// Objects never move, and those allocated during a cycle are black. The longest piece of work that
// cannot be divided is scanning Marker::kSliceRefs references, or sweeping one block.

#include "gc/collectors/collectors.h"
#include "gc/marker.h"
#include "gc/space/cell_space.h"

namespace rtjvm::gc {
namespace {

class MarkSweep final : public Collector {
public:
    explicit MarkSweep(const SpaceConfig& config)
        : base_(config.base),
          cells_(config.base, kHeapZoneStart, config.capacityBytes, config.bufferBytes,
                 config.poison) {}

    bool refill(std::size_t bytes) override {
        return cells_.refill(static_cast<std::uint32_t>(bytes / kGranule), true) != 0;
    }

    Allocation allocateLarge(std::size_t bytes) override { return cells_.allocateLarge(bytes); }

    void beginCycle() override { cells_.beginMarking(); }

    bool trace(Marker& marker, Work& budget) override {
        InPlace inPlace;
        return marker.drain(inPlace, budget);
    }

    void beginSweep() override { cells_.beginSweep(); }
    bool sweep(Work& budget) override { return cells_.sweep(budget); }

    void beginRelease(std::size_t /*keepBytes*/) override { cells_.beginRelease(); }
    bool release(Work& budget) override { return cells_.release(budget); }

    Ref abandonObjects() override {
        return cells_.abandonObjects(kAddressSpaceBytes - kReleaseBytes);
    }

    void prepareMemory(std::size_t bytes, bool touch) override {
        prepareRegion(addressOf(base_, cells_.start()), bytes, touch);
    }

    [[nodiscard]] std::size_t usedBytes() const override { return cells_.usedBytes(); }
    [[nodiscard]] std::size_t roomFor(std::size_t bytes) const override {
        return cells_.roomFor(bytes);
    }
    [[nodiscard]] Tally drawn() const override { return cells_.drawn(); }
    [[nodiscard]] Tally buffered() const override { return cells_.buffered(); }
    [[nodiscard]] std::uint64_t objectsSwept() const override { return cells_.objectsSwept(); }

private:
    std::byte* base_;
    CellSpace cells_;
};

}  // namespace

std::unique_ptr<Collector> makeMarkSweep(const SpaceConfig& config) {
    return std::make_unique<MarkSweep>(config);
}

}  // namespace rtjvm::gc
