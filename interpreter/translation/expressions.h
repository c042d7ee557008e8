#pragma once

// Choosing the ops for arithmetic and comparisons, from their operands on the stack.

#include <string_view>

#include "classfile/constant_pool.h"
#include "classfile/opcodes.h"
#include "interpreter/translation/translation.h"

namespace rtjvm::interpreter {

/// A conditional branch, less its target.
struct Condition {
    Op whenTrue;
    Op whenFalse;
    Operands operands;
    /// Nothing else reads slot `b`.
    bool consumesB = false;
};

/// For the bytecodes from iadd to dcmpg, other than iinc.
void translateArithmetic(Translation& t, classfile::Opcode opcode);

/// Emits the op that stands for one of the library's small numeric methods, if there is one.
bool translateIntrinsic(Translation& t, const classfile::MemberRef& method);

/// For a conditional branch on ints or references.
Condition popCondition(OperandStack& stack, classfile::Opcode branch);

/// For lcmp and its kin, together with the branch that tests the result.
Condition popComparison(OperandStack& stack, classfile::Opcode compare, classfile::Opcode branch);

}  // namespace rtjvm::interpreter
