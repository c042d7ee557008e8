// Schoeberl's concurrent two-space collector.
//
// A Ref names a handle, which never moves, so no reference is ever updated and there is no read
// barrier. A cycle starts by flipping the spaces. The marker then copies each body that it reaches
// to the new space and redirects its handle, while threads allocate in the same space. The dead
// handles are swept. Bodies lie end to end, so there is no fragmentation.
//
// Only the collector copies. An instance or a short array is copied in one piece. A long array is
// copied a slice at a time, and until that ends its handle leads to the old body and each store
// goes to both. The longest piece of work that cannot be divided is copying one instance.
//
// Every object counts for its body and its handle in the space that it is in. If threads outrun the
// collector, survivors may overfill the new space. They have the address space to do so, and
// allocation fails until a cycle has made room.

#include <algorithm>
#include <cstring>
#include <utility>

#include "gc/collectors/collectors.h"
#include "gc/marker.h"
#include "gc/space/swept_space.h"

namespace rtjvm::gc {
namespace {

constexpr std::size_t kHandleZoneBytes = 4 * kGigabyte;
constexpr std::size_t kSpaceZoneBytes = (8 * kGigabyte) - kReleaseBytes;
constexpr std::size_t kFirstSpace = offsetOf(kHeapZoneStart) + kHandleZoneBytes;

constexpr std::size_t kCopySliceBytes = 2048;

/// Copying in bulk is quicker than workForBytes, which stands for a thread's checked access.
constexpr Work copyWork(std::size_t bytes) { return static_cast<Work>(bytes / 16); }

/// One of the two spaces. Positions are byte offsets from the base.
struct BodySpace {
    explicit BodySpace(std::size_t zone)
        : start(zone + kSpaceOffset), top(start), end(zone + kSpaceZoneBytes), touched(start) {}

    std::size_t start;
    std::size_t top;
    std::size_t end;
    HighWater touched;
};

/// Dead handles take room until they are swept, beside those of a whole new space.
SpaceConfig handleConfigFor(SpaceConfig config) {
    config.capacityBytes = std::min(4 * config.capacityBytes, kHandleZoneBytes / 8 * 7);
    config.bufferBytes /= 4;
    return config;
}

class ConcurrentCopy final : public Collector {
public:
    static constexpr ObjectShape kShape = ObjectShape::Handles;

    explicit ConcurrentCopy(const SpaceConfig& config)
        : base_(config.base),
          fast_(fastPaths(config.base)),
          capacity_(config.capacityBytes),
          bufferBytes_(config.bufferBytes),
          poison_(config.poison),
          handles_(handleConfigFor(config)) {}

    bool refill(std::size_t bytes) override {
        const Buffer& bodies = fast_.heapBuffers[kBodyBuffer];
        return ((bodies.limit - bodies.cursor) * kGranule >= bytes || refillBodies(bytes)) &&
               ensureHandle();
    }

    Allocation allocateLarge(std::size_t bytes) override {
        // A huge array must leave room for the survivors that have not been copied yet.
        const auto fits = [&] {
            return bytes <= (bytes > capacity_ / 16 ? roomFor(bytes) : freeBytes());
        };
        if (!fits()) {
            returnBodyBuffer();
        }
        if (!fits() || !ensureHandle()) {
            return {};
        }
        const std::size_t body = takeBytes(bytes);
        const Ref handle{fast_.heapBuffers[kHandleBuffer].cursor++};
        storeAt(addressOf(base_, handle) + kBodyOffset, refAtOffset(body));
        bodiesDrawn_ += bytes;
        return {handle, to_.touched.use(body, body + bytes)};
    }

    void beginCycle() override {
        returnBodyBuffer();
        handles_.beginMarking();
        // A guess that is too low loses the race, so it allows for growth, and for as much live
        // data as the collector promises to cope with.
        const std::size_t grown = survivors_ + ((capacity_ - std::min(capacity_, survivors_)) / 4);
        expectedSurvivors_ = std::min(usedBytes(), std::max(grown, capacity_ / 3 * 2));
        overfull_ = survivors_ > capacity_;
        std::swap(from_, to_);
        to_.top = to_.start;
        handleBytes_ = 0;
        crumbs_ = 0;
        survivors_ = 0;
    }

    bool trace(Marker& marker, Work& budget) override {
        const std::size_t top = to_.top;
        const std::uint64_t marked = marker.marked().objects;
        const bool finished = marker.drain(*this, budget);
        to_.touched.use(top, to_.top);
        handleBytes_ += (marker.marked().objects - marked) * kHandleBytes;
        survivors_ = marker.marked().bytes;
        return finished;
    }

    void beginSweep() override {
        expectedSurvivors_ = 0;
        overfull_ = false;
        handles_.beginSweep();
        if (poison_) {
            poisonMemory(base_ + from_.start, from_.top - from_.start);
        }
    }

    bool sweep(Work& budget) override { return handles_.sweep(budget); }

    void beginRelease(std::size_t keepBytes) override {
        keepBytes_ = keepBytes;
        handles_.beginRelease();
    }

    bool release(Work& budget) override {
        return from_.touched.releaseDownTo(base_, from_.start + keepBytes_, budget) &&
               to_.touched.releaseDownTo(base_, std::max(to_.top, to_.start + keepBytes_),
                                         budget) &&
               handles_.release(budget);
    }

    Ref abandonObjects() override {
        returnBodyBuffer();
        const Ref start =
            to_.top + (2 * capacity_) <= to_.end ? handles_.abandonObjects(kFirstSpace) : kNull;
        if (start != kNull) {
            to_.start = to_.top;
            handleBytes_ = 0;
            crumbs_ = 0;
            survivors_ = 0;
        }
        return start;
    }

    [[nodiscard]] Regions regionsFor(std::size_t bytes) const override {
        // The handles of one space full of the smallest common objects, and of the next one.
        Regions regions = handles_.regionsFor(bytes / 3 * 2);
        regions.emplace_back(base_ + from_.start, bytes);
        regions.emplace_back(base_ + to_.start, bytes);
        return regions;
    }

    [[nodiscard]] std::size_t usedBytes() const override {
        return to_.top - to_.start + handleBytes_ - crumbs_;
    }

    [[nodiscard]] std::size_t roomFor(std::size_t /*bytes*/) const override {
        const std::size_t toCome = expectedSurvivors_ - std::min(expectedSurvivors_, survivors_);
        return freeBytes() - std::min(freeBytes(), toCome);
    }

    [[nodiscard]] Tally drawn() const override {
        Tally tally = handles_.drawn();
        tally.bytes += bodiesDrawn_;
        return tally;
    }

    [[nodiscard]] Tally buffered() const override {
        const Buffer& bodies = fast_.heapBuffers[kBodyBuffer];
        Tally tally = handles_.buffered();
        tally.bytes += (bodies.limit - bodies.cursor) * kGranule;
        return tally;
    }

    [[nodiscard]] std::uint64_t objectsSwept() const override { return handles_.objectsSwept(); }

    // For the marker: see Mover.

    [[gnu::always_inline]] void preserve(Ref object, const Layout& layout, const std::byte* body,
                                         std::size_t bytes, Work& budget) {
        const std::size_t copy = takeBytes(bytes);
        if (bytes > kCopySliceBytes && layout.isArray()) [[unlikely]] {
            fast_.halfCopied = object;
            fast_.halfCopiedTo = refAtOffset(copy);
            halfCopy_ = {.bytes = bytes, .done = 0};
            return;
        }
        copyBody(base_ + copy, body, bytes);
        storeAt(addressOf(base_, object) + kBodyOffset, refAtOffset(copy));
        budget -= copyWork(bytes);
    }

    [[nodiscard]] bool isBusy() const { return fast_.halfCopied != kNull; }

    Work resume() {
        copySlice();
        return copyWork(kCopySliceBytes);
    }

private:
    struct HalfCopy {
        std::size_t bytes = 0;
        std::size_t done = 0;
    };

    /// Most bodies are a few words, and a call of memcpy would cost more than copying them.
    static void copyBody(std::byte* to, const std::byte* from, std::size_t bytes) {
        if (bytes >= 16 && bytes <= 32) [[likely]] {
            std::memcpy(to, from, 16);
            std::memcpy(to + bytes - 16, from + bytes - 16, 16);
        } else {
            std::memcpy(to, from, bytes);
        }
    }

    void copySlice() {
        const std::byte* from = bodyOf(base_, kShape, fast_.halfCopied);
        std::byte* to = addressOf(base_, fast_.halfCopiedTo);
        const std::size_t bytes = std::min(kCopySliceBytes, halfCopy_.bytes - halfCopy_.done);
        std::memcpy(to + halfCopy_.done, from + halfCopy_.done, bytes);
        halfCopy_.done += bytes;
        if (halfCopy_.done == halfCopy_.bytes) {
            // Locking writes to the old body alone.
            std::memcpy(to, from, kFirstFieldOffset);
            storeAt(addressOf(base_, fast_.halfCopied) + kBodyOffset, fast_.halfCopiedTo);
            fast_.halfCopied = kNull;
        }
    }

    /// Only objects count, so that Schoeberl's bound holds to the byte.
    [[nodiscard]] std::size_t freeBytes() const {
        const Buffer& handles = fast_.heapBuffers[kHandleBuffer];
        const std::size_t room = capacity_ + ((handles.limit - handles.cursor) * kHandleBytes);
        return overfull_ ? 0 : room - std::min(room, usedBytes());
    }

    std::size_t takeBytes(std::size_t bytes) { return std::exchange(to_.top, to_.top + bytes); }

    /// Empties the buffer of bodies, and takes back what is left of it if that is at the top.
    void returnBodyBuffer() {
        Buffer& bodies = fast_.heapBuffers[kBodyBuffer];
        bodiesDrawn_ -= (bodies.limit - bodies.cursor) * kGranule;
        if (offsetOf(Ref{bodies.limit}) == to_.top) {
            to_.top = offsetOf(Ref{bodies.cursor});
        } else {
            crumbs_ += (bodies.limit - bodies.cursor) * kGranule;
        }
        bodies = {};
    }

    bool refillBodies(std::size_t least) {
        returnBodyBuffer();
        if (least > freeBytes()) {
            return false;
        }
        // As the space fills, leave room for the handles of these bodies.
        const std::size_t bytes =
            std::max(least, std::min(bufferBytes_, roundToGranule(freeBytes() / 2)));
        const std::size_t start = takeBytes(bytes);
        if (!to_.touched.use(start, start + bytes)) {
            std::memset(base_ + start, 0, bytes);
        }
        fast_.heapBuffers[kBodyBuffer] = {raw(refAtOffset(start)), raw(refAtOffset(start + bytes))};
        bodiesDrawn_ += bytes;
        return true;
    }

    bool ensureHandle() {
        const Buffer& buffer = fast_.heapBuffers[kHandleBuffer];
        if (buffer.cursor == buffer.limit && freeBytes() != 0) {
            handleBytes_ += handles_.refill(kHandleBuffer, false);
        }
        return buffer.cursor != buffer.limit;
    }

    std::byte* base_;
    FastPaths& fast_;
    std::size_t capacity_;
    std::size_t bufferBytes_;
    bool poison_;
    BodySpace from_{kFirstSpace + (8 * kGigabyte)};
    BodySpace to_{kFirstSpace};
    /// The handles of the objects in `to_`.
    std::size_t handleBytes_ = 0;
    /// What was left of buffers that survivors had been copied behind.
    std::size_t crumbs_ = 0;
    /// What this cycle has copied, or the last one did; and the most that it is likely to.
    std::size_t survivors_ = 0;
    std::size_t expectedSurvivors_ = 0;
    /// The last cycle's survivors did not fit, so the space that this one fills offers no room.
    bool overfull_ = false;
    std::uint64_t bodiesDrawn_ = 0;
    std::size_t keepBytes_ = 0;
    HalfCopy halfCopy_;
    SweptSpace handles_;
};

}  // namespace

std::unique_ptr<Collector> makeConcurrentCopy(const SpaceConfig& config) {
    return std::make_unique<ConcurrentCopy>(config);
}

}  // namespace rtjvm::gc
