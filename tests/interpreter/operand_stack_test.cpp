// The operand stack delays and drops moves. Whatever it emits must leave the same values in the
// locals as a plain stack machine would.

#include "interpreter/translation/operand_stack.h"

#include <gtest/gtest.h>

#include <numeric>
#include <random>

namespace rtjvm::interpreter {
namespace {

constexpr std::uint16_t kLocals = 4;
constexpr std::size_t kFrameSlots = 256;

using Frame = std::vector<std::int64_t>;

Frame startingFrame() {
    Frame frame(kFrameSlots);
    std::iota(frame.begin(), frame.end(), 1);
    return frame;
}

/// Gives each bytecode both to the translator's stack and to a real one.
class TwoStacks {
public:
    TwoStacks() {
        out_.origin = &code_.origins.emplace_front(Origin{.code = &code_});
        stack_.cutTo(kLocals);
        locals_.resize(kLocals);
    }

    [[nodiscard]] std::size_t depth() const { return values_.size(); }
    [[nodiscard]] std::uint32_t instructions() const { return out_.size() - 1; }

    void load(std::uint16_t local) {
        stack_.push(Operand::inSlot(Shape::kNarrow, local));
        values_.push_back(locals_[local]);
    }

    void constant(std::int64_t value) {
        stack_.push(Operand::constant(Shape::kNarrow, value));
        values_.push_back(value);
    }

    void store(std::uint16_t local) {
        stack_.assign(local, stack_.pop());
        locals_[local] = take();
    }

    void increment(std::uint16_t local) {
        stack_.release(local, local + 1);
        out_.emit(Op::AddIntConst, {.a = local, .b = local, .bits = 1});
        ++locals_[local];
    }

    void subtract() {
        const std::uint16_t right = stack_.popSlot();
        const std::uint16_t left = stack_.popSlot();
        stack_.pushResult(Shape::kNarrow,
                          out_.emit(Op::SubInt, {.a = stack_.top(), .b = left, .c = right}));
        const std::int64_t subtrahend = take();
        values_.back() -= subtrahend;
    }

    void duplicate(std::uint16_t slots, std::uint16_t under) {
        stack_.duplicate(slots, under);
        const Frame copied(values_.end() - slots, values_.end());
        values_.insert(values_.end() - slots - under, copied.begin(), copied.end());
    }

    void swap() {
        stack_.swap();
        std::swap(values_.back(), values_[depth() - 2]);
    }

    /// The locals and then the operands, as the stack machine has them.
    [[nodiscard]] Frame expected() const {
        Frame frame = locals_;
        frame.insert(frame.end(), values_.begin(), values_.end());
        return frame;
    }

    /// The same, from running the register code.
    Frame actual() {
        stack_.settle(kLocals);
        Frame frame = startingFrame();
        for (const Draft& draft : out_.finish()) {
            const auto [a, b, c, bits] = draft.operands;
            switch (draft.site.op) {
                case Op::MoveInt: frame[a] = frame[b]; break;
                case Op::ConstInt: frame[a] = bits; break;
                case Op::AddIntConst: frame[a] = frame[b] + bits; break;
                case Op::SubInt: frame[a] = frame[b] - frame[c]; break;
                default: EXPECT_EQ(draft.site.op, Op::Link) << "only the header is left";
            }
        }
        frame.resize(stack_.top());
        return frame;
    }

private:
    std::int64_t take() {
        const std::int64_t value = values_.back();
        values_.pop_back();
        return value;
    }

    Code code_;
    Assembler out_{code_};
    OperandStack stack_{out_};
    Frame locals_ = startingFrame();
    Frame values_;
};

void takeRandomStep(TwoStacks& stacks, std::minstd_rand& random) {
    const auto below = [&](unsigned limit) { return static_cast<std::uint16_t>(random() % limit); };
    switch (below(stacks.depth() < 4 ? 3 : 8)) {
        case 0: return stacks.load(below(kLocals));
        case 1: return stacks.constant(below(1000));
        case 2: return stacks.increment(below(kLocals));
        case 3: return stacks.subtract();
        case 4: return stacks.swap();
        case 5: {
            const std::uint16_t slots = 1 + below(2);
            return stacks.duplicate(slots, below(3));
        }
        default: return stacks.store(below(kLocals));
    }
}

TEST(OperandStack, LoadsAndAStoreFoldIntoTheirOperation) {
    TwoStacks stacks;
    stacks.load(0);
    stacks.load(1);
    stacks.subtract();
    stacks.store(2);
    EXPECT_EQ(stacks.instructions(), 1);
    EXPECT_EQ(stacks.actual(), (Frame{1, 2, -1, 4}));
}

TEST(OperandStack, AWaitingLocalKeepsItsValueWhenThatLocalChanges) {
    TwoStacks stacks;
    stacks.load(2);
    stacks.increment(2);
    stacks.load(2);
    stacks.subtract();
    EXPECT_EQ(stacks.actual(), (Frame{1, 2, 4, 4, -1}));
}

TEST(OperandStack, AgreesWithAStackMachineOnRandomCode) {
    for (unsigned seed = 1; seed <= 2000; ++seed) {
        std::minstd_rand random(seed);
        TwoStacks stacks;
        for (int step = 0; step < 40; ++step) {
            takeRandomStep(stacks, random);
        }
        ASSERT_EQ(stacks.actual(), stacks.expected()) << "seed " << seed;
    }
}

}  // namespace
}  // namespace rtjvm::interpreter
