// Tri-colour mark-sweep: `mark-sweep` when a cycle runs in one go, `incremental` when threads run
// between its steps, behind a colour barrier.
//
// Objects never move, and those allocated during a cycle are black. The longest piece of work that
// cannot be divided is scanning Marker::kSliceRefs references, or sweeping one stride of the
// bitmap.

#include "gc/collectors/collectors.h"
#include "gc/marker.h"
#include "gc/space/swept_space.h"

namespace rtjvm::gc {
namespace {

class MarkSweep final : public Collector {
public:
    static constexpr ObjectShape kShape = ObjectShape::Direct;

    explicit MarkSweep(const SpaceConfig& config) : space_(config) {}

    bool refill(std::size_t bytes) override {
        return space_.refill(static_cast<std::uint32_t>(bytes / kGranule), true) != 0;
    }

    Allocation allocateLarge(std::size_t bytes) override { return space_.allocateAlone(bytes); }

    void beginCycle() override { space_.beginMarking(); }

    bool trace(Marker& marker, Work& budget) override { return marker.drain(*this, budget); }

    void beginSweep() override { space_.beginSweep(); }
    bool sweep(Work& budget) override { return space_.sweep(budget); }

    void beginRelease(std::size_t /*keepBytes*/) override { space_.beginRelease(); }
    bool release(Work& budget) override { return space_.release(budget); }

    Ref abandonObjects() override {
        return space_.abandonObjects(kAddressSpaceBytes - kReleaseBytes);
    }

    [[nodiscard]] Regions regionsFor(std::size_t bytes) const override {
        return space_.regionsFor(bytes);
    }

    [[nodiscard]] std::size_t usedBytes() const override { return space_.usedBytes(); }
    [[nodiscard]] std::size_t roomFor(std::size_t bytes) const override {
        return space_.roomFor(bytes);
    }
    [[nodiscard]] Tally drawn() const override { return space_.drawn(); }
    [[nodiscard]] Tally buffered() const override { return space_.buffered(); }
    [[nodiscard]] std::uint64_t objectsSwept() const override { return space_.objectsSwept(); }

    // For the marker: see Mover.

    [[gnu::always_inline]] void preserve(Ref object, const Layout& /*layout*/,
                                         const std::byte* /*body*/, std::size_t bytes,
                                         Work& /*budget*/) const {
        space_.markExtent(object, bytes);
    }

    static bool isBusy() { return false; }
    static Work resume() { return 0; }

private:
    SweptSpace space_;
};

}  // namespace

std::unique_ptr<Collector> makeMarkSweep(const SpaceConfig& config) {
    return std::make_unique<MarkSweep>(config);
}

}  // namespace rtjvm::gc
