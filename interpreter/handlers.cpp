// Instantiates every op and superinstruction for every barrier policy.
//
// A superinstruction replaces only the handler of its first instruction. The others keep their
// operands and their own handlers, so a jump may land among them, and each can throw as itself.

#include "interpreter/handlers.h"

#include <bit>
#include <functional>

#include "interpreter/ops/arithmetic.h"
#include "interpreter/ops/arrays.h"
#include "interpreter/ops/calls.h"
#include "interpreter/ops/control.h"
#include "interpreter/ops/fields.h"
#include "interpreter/ops/objects.h"

namespace rtjvm::interpreter {
namespace {

/// The struct that implements an op.
template <Op op>
struct Implementation;

#define RTJVM_OP(name, ...)                                             \
    template <>                                                         \
    struct Implementation<Op::name> {                                   \
        template <class Policy, class Objects = Shaped<Policy::kShape>> \
        using For = __VA_ARGS__;                                        \
    };
#include "interpreter/ops.def"

template <class Policy, Op... ops>
constexpr Handler kHandlerOf = execute<typename Implementation<ops>::template For<Policy>...>;

template <class Policy>
constexpr Handler kSingles[] = {
#define RTJVM_OP(name, ...) kHandlerOf<Policy, Op::name>,
#include "interpreter/ops.def"
};

/// A run of ops, one to a byte from the lowest up.
using Sequence = std::uint32_t;
static_assert(sizeof(Sequence) == kMaxFusedOps * sizeof(Op));

constexpr Sequence pack(const std::array<Op, kMaxFusedOps>& ops) {
    Sequence packed = 0;
    for (std::size_t index = 0; index < kMaxFusedOps; ++index) {
        packed |= static_cast<Sequence>(ops[index]) << (8 * index);
    }
    return packed;
}

namespace fused {
using enum Op;

template <class Policy>
constexpr Handler kHandlers[] = {
#define RTJVM_FUSE(...) kHandlerOf<Policy, __VA_ARGS__>,
#include "interpreter/superinstructions.def"
};

constexpr Sequence kSequences[] = {
#define RTJVM_FUSE(...) pack({__VA_ARGS__}),
#include "interpreter/superinstructions.def"
};
}  // namespace fused

/// A hash table of the sequences, built by the compiler.
class SequenceIndex {
public:
    static constexpr std::uint16_t kAbsent = 0xFFFF;

    constexpr SequenceIndex() {
        positions_.fill(kAbsent);
        for (std::size_t index = 0; index < std::size(fused::kSequences); ++index) {
            positions_[probe(fused::kSequences[index])] = static_cast<std::uint16_t>(index);
        }
    }

    [[nodiscard]] constexpr std::uint16_t find(Sequence sequence) const {
        return positions_[probe(sequence)];
    }

private:
    static constexpr std::size_t kSize = std::bit_ceil(4 * std::size(fused::kSequences));

    [[nodiscard]] constexpr std::size_t probe(Sequence sequence) const {
        std::size_t at = ((sequence * 0x9E3779B1U) >> 16) % kSize;
        while (positions_[at] != kAbsent && fused::kSequences[positions_[at]] != sequence) {
            at = (at + 1) % kSize;
        }
        return at;
    }

    std::array<std::uint16_t, kSize> positions_{};
};

constexpr SequenceIndex kSequenceIndex;

}  // namespace

Handlers::Handlers(gc::Barriers barriers) {
    gc::withPolicy(barriers, [&]<class Policy>(Policy) {
        singles_ = kSingles<Policy>;
        fused_ = fused::kHandlers<Policy>;
    });
}

Handler Handlers::longest(const std::array<Op, kMaxFusedOps>& ops) const {
    const Sequence all = pack(ops);
    for (Sequence mask = ~Sequence{0}; (all & mask) > 0xFF; mask >>= 8) {
        if (const auto found = kSequenceIndex.find(all & mask); found != SequenceIndex::kAbsent) {
            return fused_[found];
        }
    }
    return single(ops[0]);
}

}  // namespace rtjvm::interpreter
