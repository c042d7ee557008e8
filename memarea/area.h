#pragma once

#include <cstddef>
#include <cstdint>

#include "memarea/ref.h"
#include "support/work.h"

namespace rtjvm {

/// A range of the address space, in bytes from its base.
struct ByteRange {
    std::uint64_t begin = 0;
    std::uint64_t end = 0;

    [[nodiscard]] std::uint64_t size() const { return end - begin; }
    [[nodiscard]] bool contains(std::uint64_t offset) const {
        return offset >= begin && offset < end;
    }
};

/// How the collector hears that memory outside the heap is about to be used again.
///
/// Reclaiming a scope takes constant time because it tells nobody: its dead objects stay intact
/// until their memory is needed. Whoever remembers an outside object (a red bit, a half-scanned
/// array, a weak reference) asks Areas::holds before using it, and drops it in `forget`.
class AreaObserver {
public:
    virtual ~AreaObserver() = default;

    /// No object starts in [begin, end) any more. The range is at most Area::kWipeBytes long.
    virtual void forget(Ref begin, Ref end) = 0;
};

/// What all the areas of one VM share.
struct AreaSpace {
    std::byte* base = nullptr;
    AreaObserver* observer = nullptr;
};

enum class AreaKind : std::uint8_t { kHeap, kImmortal, kScoped };

/// An allocation context. Immortal and scoped areas bump a pointer through their own range. The
/// area that stands for the heap has no range: the collector allocates for it.
///
///     begin           top      clean      dirty        end
///       | live objects | zeroed | dead objects | untouched |
class Area {
public:
    static constexpr std::uint64_t kWipeBytes = 8 * kWorkChunk;

    Area(AreaKind kind, AreaSpace& space, ByteRange range);
    Area(const Area&) = delete;
    Area& operator=(const Area&) = delete;
    virtual ~Area() = default;

    [[nodiscard]] AreaKind kind() const { return kind_; }
    [[nodiscard]] bool isHeap() const { return kind_ == AreaKind::kHeap; }
    [[nodiscard]] bool isScoped() const { return kind_ == AreaKind::kScoped; }

    /// The start of `bytes` (a multiple of 8) of zeroed memory, or kNull if the area is full. It
    /// may charge the meter, but only before it takes the memory.
    Ref allocate(std::uint64_t bytes, WorkMeter& meter) {
        if (bytes > clean_ - top_ && !prepare(bytes, meter)) [[unlikely]] {
            return kNull;
        }
        const auto block = refAtOffset(top_);
        top_ += bytes;
        return block;
    }

    /// The objects, end to end.
    [[nodiscard]] ByteRange used() const { return {range_.begin, top_}; }
    [[nodiscard]] ByteRange range() const { return range_; }

    [[nodiscard]] std::uint64_t size() const { return range_.size(); }
    [[nodiscard]] std::uint64_t consumed() const { return used().size(); }
    [[nodiscard]] std::uint64_t remaining() const { return size() - consumed(); }

    /// Says that the range has unknown contents, as when a file has been mapped over it.
    void markDirty() { dirty_ = range_.end; }

    /// The javax.realtime.MemoryArea, once there is one.
    Ref object = kNull;

protected:
    /// Drops every object, in constant time.
    void rewind();
    void moveTo(ByteRange range);

    /// Announces memory that is about to hold objects.
    virtual void claim(ByteRange /*range*/) {}

    [[nodiscard]] ByteRange dirtyRange() const { return {range_.begin, dirty_}; }

private:
    bool prepare(std::uint64_t bytes, WorkMeter& meter);

    std::uint64_t top_;
    std::uint64_t clean_;
    std::uint64_t dirty_;
    ByteRange range_;
    AreaSpace& space_;
    AreaKind kind_;
};

}  // namespace rtjvm
