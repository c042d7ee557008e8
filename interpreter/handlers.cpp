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

template <class Policy, Step... steps>
constexpr Handler kHandlerOf =
    execute<Fed<typename Implementation<steps.op>::template For<Policy>, steps.feed>...>;

template <class Policy>
constexpr Handler kSingles[] = {
#define RTJVM_OP(name, ...) kHandlerOf<Policy, Step{Op::name}>,
#include "interpreter/ops.def"
};

using AnyPolicy = gc::BarrierPolicy<ObjectShape::Direct, gc::ColourBarrier::None>;

constexpr std::uint8_t kUses[] = {
#define RTJVM_OP(name, ...) Implementation<Op::name>::For<AnyPolicy>::kUse,
#include "interpreter/ops.def"
};

bool has(Op op, Use use) { return (kUses[static_cast<std::size_t>(op)] & use) != 0; }

/// A Run as one number, with its first step in the lowest bits.
using Sequence = std::uint64_t;
constexpr int kStepBits = 16;
constexpr Sequence kWithoutFeeds = 0x00FF'00FF'00FF'00FF;

constexpr Sequence pack(const Run& run) {
    Sequence packed = 0;
    for (std::size_t index = kMaxFusedOps; index-- > 0;) {
        packed = (packed << kStepBits) | (static_cast<Sequence>(run[index].feed) << 8) |
                 static_cast<Sequence>(run[index].op);
    }
    return packed;
}

/// The notation of superinstructions.def: an op's name, or a(name) if it is fed through `a`.
namespace fused {
#define RTJVM_OP(name, ...) [[maybe_unused]] constexpr Step name{Op::name};
#include "interpreter/ops.def"

[[maybe_unused]] constexpr Step a(Step step) { return {step.op, Feed::kA}; }
[[maybe_unused]] constexpr Step b(Step step) { return {step.op, Feed::kB}; }
[[maybe_unused]] constexpr Step c(Step step) { return {step.op, Feed::kC}; }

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
        std::size_t at = ((sequence * 0x9E37'79B9'7F4A'7C15U) >> 48) % kSize;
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

Handler Handlers::longest(const Run& run) const {
    for (Sequence steps = pack(run), mask = ~Sequence{0}; (steps >> kStepBits) != 0;
         mask >>= kStepBits, steps &= mask) {
        std::uint16_t found = kSequenceIndex.find(steps);
        if (found == SequenceIndex::kAbsent) {
            found = kSequenceIndex.find(steps & kWithoutFeeds);
        }
        if (found != SequenceIndex::kAbsent) {
            return fused_[found];
        }
    }
    return single(run[0].op);
}

Feed feedOf(const Instruction* instruction, Op op, Op previousOp) {
    if (!has(previousOp, kWritesA)) {
        return Feed::kNone;
    }
    const std::uint16_t written = instruction[-1].a;
    if (has(op, kReadsB) && instruction->b == written) {
        return Feed::kB;
    }
    if (has(op, kReadsC) && instruction->c == written) {
        return Feed::kC;
    }
    return has(op, kReadsA) && instruction->a == written ? Feed::kA : Feed::kNone;
}

bool fallsThrough(Op op) { return !has(op, kLeaves); }

}  // namespace rtjvm::interpreter
