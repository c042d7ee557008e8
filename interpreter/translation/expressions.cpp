#include "interpreter/translation/expressions.h"

#include <array>
#include <limits>
#include <utility>

namespace rtjvm::interpreter {
namespace {

using classfile::Opcode;

int stepsFrom(Opcode first, Opcode opcode) {
    return static_cast<int>(opcode) - static_cast<int>(first);
}

/// In the order of the bytecodes from iadd to lxor.
constexpr std::array kArithmeticOps{
    Op::AddInt,   Op::AddLong,   Op::AddFloat, Op::AddDouble, Op::SubInt,   Op::SubLong,
    Op::SubFloat, Op::SubDouble, Op::MulInt,   Op::MulLong,   Op::MulFloat, Op::MulDouble,
    Op::DivInt,   Op::DivLong,   Op::DivFloat, Op::DivDouble, Op::RemInt,   Op::RemLong,
    Op::RemFloat, Op::RemDouble, Op::NegInt,   Op::NegLong,   Op::NegFloat, Op::NegDouble,
    Op::ShlInt,   Op::ShlLong,   Op::ShrInt,   Op::ShrLong,   Op::UshrInt,  Op::UshrLong,
    Op::AndInt,   Op::AndLong,   Op::OrInt,    Op::OrLong,    Op::XorInt,   Op::XorLong,
};

bool isCommutative(Opcode opcode) {
    return isBetween(opcode, Opcode::kIadd, Opcode::kDadd) ||
           isBetween(opcode, Opcode::kImul, Opcode::kDmul) ||
           isBetween(opcode, Opcode::kIand, Opcode::kLxor);
}

void emitUnary(Translation& t, Op op, Shape result) {
    t.compute(op, result, {.b = t.stack.popSlot()});
}

void emitBinary(Translation& t, Op op, Shape result, bool commutes) {
    Operand right = t.stack.pop();
    Operand left = t.stack.pop();
    if (commutes && left.isConstant) {
        std::swap(left, right);
    }
    const std::uint16_t leftSlot = t.stack.slotOf(left);
    if (!right.isConstant) {
        t.compute(op, result, {.b = leftSlot, .c = right.slot});
    } else if (op == Op::SubInt || op == Op::SubLong) {
        // One op for both makes fewer superinstructions go further.
        const auto negated = static_cast<std::int64_t>(-static_cast<std::uint64_t>(right.bits));
        t.compute(op == Op::SubInt ? Op::AddIntConst : Op::AddLongConst, result,
                  {.b = leftSlot, .bits = negated});
    } else {
        t.compute(opAfter(op, 1), result, {.b = leftSlot, .bits = right.bits});
    }
}

struct Intrinsic {
    std::string_view owner;
    std::string_view name;
    std::string_view descriptor;
    /// Link stands for no instruction at all: a slot has no type, so its bits need no conversion.
    Op op;
};

constexpr Intrinsic kIntrinsics[] = {
    {"Math", "sqrt", "(D)D", Op::SqrtDouble},
    {"StrictMath", "sqrt", "(D)D", Op::SqrtDouble},
    {"Math", "abs", "(I)I", Op::AbsInt},
    {"Math", "abs", "(J)J", Op::AbsLong},
    {"Math", "abs", "(F)F", Op::AbsFloat},
    {"Math", "abs", "(D)D", Op::AbsDouble},
    {"Math", "min", "(II)I", Op::MinInt},
    {"Math", "min", "(JJ)J", Op::MinLong},
    {"Math", "max", "(II)I", Op::MaxInt},
    {"Math", "max", "(JJ)J", Op::MaxLong},
    {"Integer", "rotateLeft", "(II)I", Op::RotlInt},
    {"Long", "rotateLeft", "(JI)J", Op::RotlLong},
    {"Float", "floatToRawIntBits", "(F)I", Op::Link},
    {"Float", "intBitsToFloat", "(I)F", Op::Link},
    {"Double", "doubleToRawLongBits", "(D)J", Op::Link},
    {"Double", "longBitsToDouble", "(J)D", Op::Link},
};

/// In the order of the bytecodes from ifeq to ifle.
enum class Relation : std::uint8_t { kEq, kNe, kLt, kGe, kGt, kLe };

/// The order of each type's branches in ops.def.
enum BranchOffset : std::uint8_t { kIfEq, kIfNe, kIfLt, kIfNotLt, kIfLe, kIfNotLe };
constexpr int kConstantBranches = 4;

Condition conditionOf(Op family, int offset, const Operand& left, std::int32_t right) {
    return {opAfter(family, offset),
            opAfter(family, offset ^ 1),
            {.b = left.slot, .c = right},
            left.isAtHome()};
}

Condition compareIntegers(OperandStack& stack, Op family, Relation relation, Operand left,
                          Operand right) {
    const bool isMirrored = relation == Relation::kGt || relation == Relation::kLe;
    int offset = static_cast<int>(relation);
    if (right.isConstant && right.bits >= std::numeric_limits<std::int32_t>::min() &&
        right.bits < std::numeric_limits<std::int32_t>::max()) {
        // x > k is x >= k + 1.
        if (isMirrored) {
            offset = relation == Relation::kGt ? kIfNotLt : kIfLt;
        }
        stack.slotOf(left);
        return conditionOf(family, offset + kConstantBranches, left,
                           static_cast<std::int32_t>(right.bits) + (isMirrored ? 1 : 0));
    }
    if (isMirrored) {
        std::swap(left, right);
        offset = relation == Relation::kGt ? kIfLt : kIfNotLt;
    }
    stack.slotOf(left);
    return conditionOf(family, offset, left, stack.slotOf(right));
}

Condition compareFloats(OperandStack& stack, Op family, Relation relation, bool unorderedIsLess,
                        Operand left, Operand right) {
    int offset = static_cast<int>(relation);
    if (relation >= Relation::kLt) {
        // "Less" and "greater" are true for unordered operands only if the comparison says so.
        const bool asksLess = relation == Relation::kLt || relation == Relation::kGe;
        const bool includesUnordered = asksLess == unorderedIsLess;
        const bool isNegated = relation == Relation::kGe || relation == Relation::kLe;
        offset = (includesUnordered ? kIfNotLe : kIfLt) ^ (isNegated ? 1 : 0);
        if (unorderedIsLess) {
            std::swap(left, right);
        }
    }
    stack.slotOf(left);
    return conditionOf(family, offset, left, stack.slotOf(right));
}

}  // namespace

void translateArithmetic(Translation& t, Opcode opcode) {
    const Shape result = shapeOf(classfile::infoOf(opcode).pushes[0]);
    if (opcode >= Opcode::kLcmp) {
        const std::uint16_t right = t.stack.popSlot();
        t.compute(opAfter(Op::CompareLong, stepsFrom(Opcode::kLcmp, opcode)), result,
                  {.b = t.stack.popSlot(), .c = right});
    } else if (opcode >= Opcode::kI2l) {
        emitUnary(t, opAfter(Op::IntToLong, stepsFrom(Opcode::kI2l, opcode)), result);
    } else if (isBetween(opcode, Opcode::kIneg, Opcode::kDneg)) {
        emitUnary(t, kArithmeticOps[stepsFrom(Opcode::kIadd, opcode)], result);
    } else {
        emitBinary(t, kArithmeticOps[stepsFrom(Opcode::kIadd, opcode)], result,
                   isCommutative(opcode));
    }
}

bool translateIntrinsic(Translation& t, const classfile::MemberRef& method) {
    // Only the library can define a class in this package.
    constexpr std::string_view kPackage = "java/lang/";
    if (!method.className.starts_with(kPackage)) {
        return false;
    }
    const std::string_view owner = method.className.substr(kPackage.size());
    for (const Intrinsic& intrinsic : kIntrinsics) {
        if (intrinsic.owner != owner || intrinsic.name != method.name ||
            intrinsic.descriptor != method.descriptor) {
            continue;
        }
        const Shape result = shapeOf(method.descriptor.back());
        if (method.descriptor[2] != ')') {
            emitBinary(t, intrinsic.op, result, false);
        } else if (intrinsic.op != Op::Link) {
            emitUnary(t, intrinsic.op, result);
        }
        return true;
    }
    return false;
}

Condition popCondition(OperandStack& stack, Opcode branch) {
    constexpr int kRelations = 6;
    const bool testsNull = branch >= Opcode::kIfnull;
    const int relation = testsNull ? stepsFrom(Opcode::kIfnull, branch)
                                   : stepsFrom(Opcode::kIfeq, branch) % kRelations;
    const bool hasOneOperand = testsNull || branch <= Opcode::kIfle;
    const Operand right = hasOneOperand ? Operand::constant(Shape::kNarrow, 0) : stack.pop();
    return compareIntegers(stack, Op::IfEqInt, static_cast<Relation>(relation), stack.pop(), right);
}

Condition popComparison(OperandStack& stack, Opcode compare, Opcode branch) {
    const auto relation = static_cast<Relation>(stepsFrom(Opcode::kIfeq, branch));
    const Operand right = stack.pop();
    const Operand left = stack.pop();
    if (compare == Opcode::kLcmp) {
        return compareIntegers(stack, Op::IfEqLong, relation, left, right);
    }
    return compareFloats(stack, compare <= Opcode::kFcmpg ? Op::IfEqFloat : Op::IfEqDouble,
                         relation, compare == Opcode::kFcmpl || compare == Opcode::kDcmpl, left,
                         right);
}

}  // namespace rtjvm::interpreter
