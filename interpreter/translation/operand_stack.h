#pragma once

// The operand stack, as the translator sees it.
//
// Every depth of the stack has its own slot in the frame, its "home". But loading a local or a
// constant emits nothing: the operand just remembers where its value is, and whichever instruction
// consumes it reads it from there. An operand is copied home only when its source is about to be
// overwritten, or when control flow joins.
//
// Invariant: an operand's source is a constant, its own home, or a slot below that.

#include <cstdint>
#include <span>
#include <vector>

#include "interpreter/translation/assembler.h"

namespace rtjvm::interpreter {

/// All that moving a value and mapping a frame need to know of its type.
enum class Shape : std::uint8_t { kNarrow, kWide, kReference };

constexpr std::uint16_t slotsOf(Shape shape) { return shape == Shape::kWide ? 2 : 1; }

/// From the first character of a field descriptor.
constexpr Shape shapeOf(char type) {
    if (type == 'L' || type == '[') {
        return Shape::kReference;
    }
    return type == 'J' || type == 'D' ? Shape::kWide : Shape::kNarrow;
}

struct Operand {
    static Operand inSlot(Shape shape, std::uint32_t slot) {
        return {.slot = static_cast<std::uint16_t>(slot), .shape = shape};
    }
    static Operand constant(Shape shape, std::int64_t bits) {
        return {.bits = bits, .shape = shape, .isConstant = true};
    }

    [[nodiscard]] bool isAtHome() const { return !isConstant && slot == home; }
    /// Whether the value comes from any slot in [first, end).
    [[nodiscard]] bool reads(std::uint32_t first, std::uint32_t end = ~0U) const {
        return !isConstant && slot < end && slot + slotsOf(shape) > first;
    }

    std::int64_t bits = 0;
    std::uint16_t slot = 0;
    std::uint16_t home = 0;
    Shape shape = Shape::kNarrow;
    bool isConstant = false;
    bool isNonNull = false;
};

class OperandStack {
public:
    explicit OperandStack(Assembler& assembler) : assembler_(&assembler) {}

    /// The home of the next operand.
    [[nodiscard]] std::uint16_t top() const { return top_; }

    void push(Operand operand);
    Operand pop();
    /// Removes the operands from slot `first` up, and makes that slot the top.
    void cutTo(std::uint32_t first);
    /// The operands from slot `first` up, until the stack next changes.
    [[nodiscard]] std::span<Operand> from(std::uint32_t first);

    /// Where to read the operand. A constant is first put in its home.
    std::uint16_t slotOf(Operand& operand);
    /// Pops an operand and says where to read it.
    std::uint16_t popSlot();

    /// Pushes the result of the instruction just emitted, whose `a` is the top.
    Operand& pushResult(Shape shape, std::uint32_t producer);
    /// Pushes a result that several paths have left at the top, each with its last instruction.
    void pushJoinedResult(Shape shape, std::vector<std::uint32_t> producers);

    /// Emits `slot = operand` and gives the instructions that write the slot. Where it can, it has
    /// the operand's producers write there directly.
    std::vector<std::uint32_t> assign(std::uint16_t slot, const Operand& operand);
    /// Copies home every operand that reads [first, end), so that those slots can be written.
    void release(std::uint32_t first, std::uint32_t end);
    void bringHome(Operand& operand);
    /// Copies home every operand from slot `first` up.
    void settle(std::uint32_t first);

    /// The dup family: copies the top `slots` to below the `under` slots that lie beneath them.
    void duplicate(std::uint16_t slots, std::uint16_t under);
    void swap();

    /// Call between bytecodes: what has been popped is dead now.
    void dropDeadReferences() { assembler_->references.clearFrom(top_); }
    /// Call where control flow joins: the last instruction is not the only way here.
    void forgetProducers() { producers_.clear(); }

private:
    std::uint32_t emitMove(std::uint16_t slot, const Operand& operand);
    void noteWrite(std::uint16_t slot, Shape shape);

    Assembler* assembler_;
    std::vector<Operand> operands_;
    std::uint16_t top_ = 0;
    /// The instructions that wrote the latest result, and the assembler's size just afterwards.
    std::vector<std::uint32_t> producers_;
    std::uint32_t producedAt_ = 0;
};

}  // namespace rtjvm::interpreter
