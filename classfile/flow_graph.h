#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "classfile/class_file.h"

namespace rtjvm::classfile {

/// What a local or stack slot holds.
enum class SlotKind : std::uint8_t {
    /// Nothing that the code may read. It may hold stale bits of any kind.
    kUnusable,
    kInt,
    kFloat,
    kLong,
    kDouble,
    /// Follows kLong or kDouble.
    kSecondHalf,
    kReturnAddress,
    /// Null, or an object whose constructor may not have run yet.
    kReference,
};

/// A position in FlowGraph::blocks.
using BlockId = std::uint32_t;
inline constexpr BlockId kNoBlock = ~BlockId{0};

struct Catch {
    /// The index of a Class entry, or 0 to catch everything.
    std::uint16_t catchType;
    BlockId block;
};

/// Instructions that run in sequence, all under the same exception handlers.
struct Block {
    std::uint32_t startPc = 0;
    /// Just past the last instruction.
    std::uint32_t endPc = 0;
    /// Slots on the stack on entry.
    std::uint32_t stackDepth = 0;
    /// Where control falls through to. It is the following block unless there are subroutines.
    BlockId next = kNoBlock;
    /// On entry: `maxLocals` locals, then `stackDepth` stack slots from the bottom up.
    std::span<const SlotKind> slots;
    /// A branch has one. A switch has its default, then its cases in the order of SwitchTable.
    std::span<const BlockId> targets;
    /// In the order in which they are tried.
    std::span<const Catch> handlers;
    /// Whether an exception can enter here, with itself alone on the stack.
    bool isHandler = false;
};

/// The reachable code of a verified method. A subroutine's blocks appear once for each calling
/// context, so `jsr` means "push a non-reference and go to targets[0]", `ret` means "go to
/// targets[0]", and the kind of every slot is exact.
struct FlowGraph {
    FlowGraph() = default;
    FlowGraph(FlowGraph&&) = default;
    FlowGraph& operator=(FlowGraph&&) = default;
    FlowGraph(const FlowGraph&) = delete;
    FlowGraph& operator=(const FlowGraph&) = delete;
    ~FlowGraph() = default;

    Code code;
    /// In the order of their startPc. The method starts with the first.
    std::vector<Block> blocks;

    /// What the blocks' spans point into.
    std::vector<SlotKind> slotStore;
    std::vector<BlockId> targetStore;
    std::vector<Catch> handlerStore;
};

}  // namespace rtjvm::classfile
