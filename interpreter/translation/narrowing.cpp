// BodyTranslator: an int is cut to size when it is returned as a boolean, byte, char or short, or
// stored as a boolean. Compilers never rely on that, so it is left out wherever it plainly changes
// nothing.

#include "classfile/descriptor.h"
#include "interpreter/ops/java_arithmetic.h"
#include "interpreter/translation/body_translator.h"

namespace rtjvm::interpreter {
namespace {

std::int64_t narrowedConstant(std::int64_t value, char type) {
    switch (type) {
        case 'Z': return value & 1;
        case 'B': return std::int64_t{static_cast<java::Byte>(value)};
        case 'C': return static_cast<java::Char>(value);
        default: return static_cast<java::Short>(value);
    }
}

/// The type of the int that a bytecode pushes, as far as the bytecode tells.
char evidentType(const classfile::Instruction& bytecode, const classfile::ConstantPool& pool) {
    using enum classfile::Opcode;
    switch (bytecode.opcode) {
        case kInstanceof: return 'Z';
        case kI2b:
        case kBaload: return 'B';
        case kI2c:
        case kCaload: return 'C';
        case kI2s:
        case kSaload: return 'S';
        case kGetstatic:
        case kGetfield: return pool.member(bytecode.index()).descriptor[0];
        case kInvokevirtual:
        case kInvokespecial:
        case kInvokestatic:
        case kInvokeinterface:
            return classfile::returnType(pool.member(bytecode.index()).descriptor)[0];
        default: return 'I';
    }
}

}  // namespace

bool BodyTranslator::topFitsIn(char type) {
    if (method_.owner->isLibrary || std::string_view("ZBCS").find(type) == std::string_view::npos) {
        return true;
    }
    const Operand& value = stack_.from(stack_.top() - 1)[0];
    return value.isConstant ? narrowedConstant(value.bits, type) == value.bits
                            : previous_ && evidentType(*previous_, pool_) == type;
}

void BodyTranslator::narrowTopTo(char type) {
    if (topFitsIn(type)) {
        return;
    }
    const Op op =
        type == 'Z' ? Op::AndIntConst : opAfter(Op::IntToByte, std::string_view("BCS").find(type));
    t_.compute(op, Shape::kNarrow, {.b = stack_.popSlot(), .bits = 1});
}

}  // namespace rtjvm::interpreter
