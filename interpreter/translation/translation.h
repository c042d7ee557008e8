#pragma once

#include <cstdint>

#include "interpreter/program.h"
#include "interpreter/translation/assembler.h"
#include "interpreter/translation/operand_stack.h"

namespace rtjvm::interpreter {

/// Operands name slots in 16 bits.
inline constexpr std::uint32_t kMaxFrameSlots = 0xFFFF;
inline constexpr std::size_t kMaxTranslationBytes = std::size_t{64} << 20;
/// Above the operands: room for `swap`, and for the two slots that a native method always writes.
inline constexpr std::uint32_t kScratchSlots = 2;

/// What the translators of a method and of those inlined into it share.
struct Translation {
    Translation(Program& owner, Thread& translating, Code& result)
        : program(owner), thread(translating), code(result), out(result), stack(out) {}

    [[nodiscard]] bool isOptimising() const { return code.generation > 0; }

    /// Emits an instruction whose result goes to the top of the stack, and pushes that.
    Operand& compute(Op op, Shape shape, Operands operands) {
        operands.a = stack.top();
        return stack.pushResult(shape, out.emit(op, operands));
    }

    Operand& computeUnlinked(Op op, Shape shape, Operands operands) {
        operands.a = stack.top();
        return stack.pushResult(shape, out.emitUnlinked(op, operands));
    }

    Program& program;
    Thread& thread;
    Code& code;
    Assembler out;
    OperandStack stack;
    /// The bytecodes on the longest path from the method's entry to here, loops aside. Polls are
    /// charged by its differences.
    std::uint32_t distance = 0;
    std::uint32_t longestPath = 0;
    /// The bytes of bytecode that have been inlined.
    std::uint32_t inlinedBytes = 0;
};

/// As the `a` of a branch or a return.
constexpr std::uint16_t workOperand(std::int64_t bytecodes) {
    constexpr std::int64_t kMost = 0xFFFF;
    return static_cast<std::uint16_t>(bytecodes < 1 ? 1 : bytecodes > kMost ? kMost : bytecodes);
}

}  // namespace rtjvm::interpreter
