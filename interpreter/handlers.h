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

/// The handlers of one barrier policy.
class Handlers {
public:
    explicit Handlers(gc::Barriers barriers);

    [[nodiscard]] Handler single(Op op) const { return singles_[static_cast<std::size_t>(op)]; }

    /// The handler that runs as many of these consecutive ops as any does.
    [[nodiscard]] Handler longest(const std::array<Op, kMaxFusedOps>& ops) const;

private:
    std::span<const Handler> singles_;
    std::span<const Handler> fused_;
};

}  // namespace rtjvm::interpreter
