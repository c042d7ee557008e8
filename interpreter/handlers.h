#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "gc/barrier_policy.h"
#include "interpreter/machine.h"
#include "interpreter/op.h"

namespace rtjvm::interpreter {

/// The most ops that one superinstruction runs.
inline constexpr std::size_t kMaxFusedOps = 4;

/// Consecutive instructions. It ends at the first Link.
using Run = std::array<Step, kMaxFusedOps>;

/// How `instruction` depends on the one before it.
Feed feedOf(const Instruction* instruction, Op op, Op previousOp);

/// Whether the op can go on to the instruction that follows it.
bool fallsThrough(Op op);

/// The handlers of one barrier policy.
class Handlers {
public:
    explicit Handlers(gc::Barriers barriers);

    [[nodiscard]] Handler single(Op op) const { return singles_[static_cast<std::size_t>(op)]; }

    /// The handler that takes as many steps of the run as any does.
    [[nodiscard]] Handler longest(const Run& run) const;

private:
    std::span<const Handler> singles_;
    std::span<const Handler> fused_;
};

}  // namespace rtjvm::interpreter
