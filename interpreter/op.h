#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace rtjvm::interpreter {

enum class Op : std::uint8_t {
#define RTJVM_OP(name, ...) name,
#include "interpreter/ops.def"
};

inline constexpr std::size_t kOpCount = static_cast<std::size_t>(Op::Count) + 1;

/// The member of a family that stands `steps` after `first` in ops.def.
template <class Steps>
constexpr Op opAfter(Op first, Steps steps) {
    return static_cast<Op>(static_cast<int>(first) + static_cast<int>(steps));
}

std::string_view nameOf(Op op);

/// Which operand of an instruction is the result of the one before it.
enum class Feed : std::uint8_t { kNone, kA, kB, kC };

/// One op of a superinstruction.
struct Step {
    Op op = Op::Link;
    Feed feed = Feed::kNone;
};

}  // namespace rtjvm::interpreter
