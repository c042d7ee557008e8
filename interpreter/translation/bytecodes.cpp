// BodyTranslator: the bytecodes that go on to the next one.

#include <bit>

#include "classfile/descriptor.h"
#include "interpreter/translation/body_translator.h"
#include "vm/objects.h"
#include "vm/options.h"
#include "vm/resolution.h"

namespace rtjvm::interpreter {
namespace {

using classfile::Opcode;

/// Where only stores are checked, the library still has to notice the caches that it reads.
bool checksLoads(const Translation& t, const Method& method) {
    return t.code.variant == Variant::kNoHeap &&
           (method.owner->isLibrary ||
            t.thread.vm().options().noHeapCheck == Options::NoHeapCheck::kAccess);
}

/// The member of a family of loads in ops.def, for a value of that type.
Op loadOp(Op byteLoad, char type, bool checked) {
    constexpr std::string_view kOrder = "BCSIJL";
    switch (type) {
        case 'Z': type = 'B'; break;
        case 'F': type = 'I'; break;
        case 'D': type = 'J'; break;
        case 'L': type = checked ? 'L' : 'I'; break;
        default: break;
    }
    return opAfter(byteLoad, kOrder.find(type));
}

Op storeOp(Op byteStore, char type) {
    constexpr std::string_view kOrder = "ZBCSIFJDL";
    return opAfter(byteStore, kOrder.find(type) / 2);
}

/// The element types of the bytecodes from iaload to saload, and from iastore to sastore.
constexpr std::string_view kElementTypes = "IJFDLBCS";

Operand floatConstant(float value) {
    return Operand::constant(Shape::kNarrow, std::bit_cast<std::int32_t>(value));
}

Operand doubleConstant(double value) {
    return Operand::constant(Shape::kWide, std::bit_cast<std::int64_t>(value));
}

}  // namespace

void BodyTranslator::translateBytecode(const Bytecode& bytecode) {
    using enum Opcode;
    const Opcode opcode = bytecode.opcode;
    switch (opcode) {
        case kNop: return;
        case kAconstNull: return stack_.push(Operand::constant(Shape::kReference, 0));
        case kSipush: return stack_.push(Operand::constant(Shape::kNarrow, bytecode.operand));
        case kLconst0:
        case kLconst1: return stack_.push(Operand::constant(Shape::kWide, bytecode.operand));
        case kFconst0:
        case kFconst1:
        case kFconst2: return stack_.push(floatConstant(static_cast<float>(bytecode.operand)));
        case kDconst0:
        case kDconst1: return stack_.push(doubleConstant(bytecode.operand));
        case kLdc:
        case kLdc2W: return loadConstant(bytecode.index());
        case kIload:
        case kFload: return loadLocal(bytecode.index(), Shape::kNarrow);
        case kLload:
        case kDload: return loadLocal(bytecode.index(), Shape::kWide);
        case kAload: return loadLocal(bytecode.index(), Shape::kReference);
        case kIinc: return increment(bytecode);
        case kPop: return stack_.cutTo(stack_.top() - 1);
        case kPop2: return stack_.cutTo(stack_.top() - 2);
        case kDup: return stack_.duplicate(1, 0);
        case kDupX1: return stack_.duplicate(1, 1);
        case kDupX2: return stack_.duplicate(1, 2);
        case kDup2: return stack_.duplicate(2, 0);
        case kDup2X1: return stack_.duplicate(2, 1);
        case kDup2X2: return stack_.duplicate(2, 2);
        case kSwap: return stack_.swap();
        default: break;
    }
    if (isBetween(opcode, kIstore, kAstore)) {
        stack_.assign(localsBase_ + bytecode.index(), stack_.pop());
    } else if (isBetween(opcode, kIadd, kDcmpg)) {
        translateArithmetic(t_, opcode);
    } else if (isBetween(opcode, kIaload, kSastore)) {
        accessElement(bytecode);
    } else if (isBetween(opcode, kGetstatic, kPutfield)) {
        accessField(bytecode);
    } else if (isBetween(opcode, kInvokevirtual, kInvokedynamic)) {
        translateCall(bytecode);
    } else {
        handleObject(bytecode);
    }
}

void BodyTranslator::loadLocal(std::uint16_t index, Shape shape) {
    const bool isBound = index < parameters_.size() && parameters_[index];
    stack_.push(isBound ? *parameters_[index] : Operand::inSlot(shape, localsBase_ + index));
}

void BodyTranslator::increment(const Bytecode& bytecode) {
    const auto slot = static_cast<std::uint16_t>(localsBase_ + bytecode.index());
    // An `i` that is waiting on the stack, as in `i + i++`, must get the old value.
    stack_.release(slot, slot + 1);
    out_.emit(Op::AddIntConst, {.a = slot, .b = slot, .bits = bytecode.extra});
}

void BodyTranslator::loadConstant(std::uint16_t index) {
    using classfile::Tag;
    const Tag tag = pool_.tag(index);
    switch (tag) {
        case Tag::kInteger:
            return stack_.push(Operand::constant(Shape::kNarrow, pool_.intValue(index)));
        case Tag::kLong:
            return stack_.push(Operand::constant(Shape::kWide, pool_.longValue(index)));
        case Tag::kFloat: return stack_.push(floatConstant(pool_.floatValue(index)));
        case Tag::kDouble: return stack_.push(doubleConstant(pool_.doubleValue(index)));
        default: break;
    }
    const Shape shape = shapeOf(pool_.loadedType(index)[0]);
    t_.computeUnlinked(shape == Shape::kWide ? Op::ConstLong : Op::ConstInt, shape, {}).isNonNull =
        tag != Tag::kDynamic;
}

void BodyTranslator::accessField(const Bytecode& bytecode) {
    const char type = classfile::typeCode(pool_.member(bytecode.index()).descriptor);
    const bool checked = checksLoads(t_, method_);
    if (type == 'Z' &&
        (bytecode.opcode == Opcode::kPutfield || bytecode.opcode == Opcode::kPutstatic)) {
        narrowTopTo(type);
    }
    if (bytecode.opcode == Opcode::kGetfield) {
        t_.computeUnlinked(loadOp(Op::GetFieldByte, type, checked), shapeOf(type),
                           {.b = stack_.popSlot()});
    } else if (bytecode.opcode == Opcode::kPutfield) {
        const std::uint16_t value = stack_.popSlot();
        out_.emitUnlinked(storeOp(Op::PutFieldByte, type), {.a = value, .b = stack_.popSlot()});
    } else if (bytecode.opcode == Opcode::kPutstatic) {
        out_.emitUnlinked(storeOp(Op::PutStaticByte, type), {.a = stack_.popSlot()});
    } else if (!foldStaticConstant(bytecode)) {
        t_.computeUnlinked(loadOp(Op::GetStaticByte, type, checked), shapeOf(type), {});
    }
}

/// A final primitive of an initialised class is a constant. Before Java 9, though, any method of
/// its class could assign it, so those of older classes are left alone.
bool BodyTranslator::foldStaticConstant(const Bytecode& bytecode) {
    const Field* field = t_.isOptimising()
                             ? peekLinkedField(method_, bytecode.index(), FieldUse::kGetStatic)
                             : nullptr;
    if (field == nullptr || !field->isFinal() || !field->owner->isInitialized() ||
        field->owner->file->majorVersion() < classfile::kJava9) {
        return false;
    }
    const std::byte* address = bodyOf(t_.thread, field->owner->statics) + field->offset;
    std::int64_t bits = 0;
    switch (field->type) {
        case 'Z':
        case 'B': bits = std::int64_t{loadAt<std::int8_t>(address)}; break;
        case 'I':
        case 'F': bits = loadAt<std::int32_t>(address); break;
        case 'J':
        case 'D': bits = loadAt<std::int64_t>(address); break;
        default: return false;
    }
    stack_.push(Operand::constant(shapeOf(field->type), bits));
    return true;
}

void BodyTranslator::accessElement(const Bytecode& bytecode) {
    const bool isStore = bytecode.opcode >= Opcode::kIastore;
    const Opcode first = isStore ? Opcode::kIastore : Opcode::kIaload;
    const char type = kElementTypes[static_cast<int>(bytecode.opcode) - static_cast<int>(first)];
    // Only the array that it first meets tells whether `bastore` stores bytes or booleans.
    const bool mayNarrow = isStore && type == 'B' && !topFitsIn('Z');
    const std::uint16_t value = isStore ? stack_.popSlot() : 0;
    const std::uint16_t index = stack_.popSlot();
    const Operands operands{.a = value, .b = stack_.popSlot(), .c = index};
    if (mayNarrow) {
        out_.emitUnlinked(Op::StoreByte, operands);
    } else if (isStore) {
        out_.emit(storeOp(Op::StoreByte, type), operands);
    } else {
        t_.compute(loadOp(Op::LoadByte, type, checksLoads(t_, method_)), shapeOf(type), operands);
    }
}

void BodyTranslator::handleObject(const Bytecode& bytecode) {
    switch (bytecode.opcode) {
        case Opcode::kNew:
            t_.computeUnlinked(Op::New, Shape::kReference, {}).isNonNull = true;
            break;
        case Opcode::kNewarray:
        case Opcode::kAnewarray:
            t_.computeUnlinked(Op::NewArray, Shape::kReference, {.b = stack_.popSlot()});
            break;
        case Opcode::kMultianewarray: {
            const auto lengths = static_cast<std::uint16_t>(stack_.top() - bytecode.extra);
            stack_.settle(lengths);
            stack_.cutTo(lengths);
            t_.computeUnlinked(Op::NewMultiArray, Shape::kReference,
                               {.b = lengths, .c = bytecode.extra});
            break;
        }
        case Opcode::kArraylength:
            t_.compute(Op::ArrayLength, Shape::kNarrow, {.b = stack_.popSlot()});
            break;
        case Opcode::kCheckcast:
            out_.emitUnlinked(Op::CheckCast,
                              {.b = stack_.slotOf(stack_.from(stack_.top() - 1)[0])});
            break;
        case Opcode::kInstanceof:
            t_.computeUnlinked(Op::InstanceOf, Shape::kNarrow, {.b = stack_.popSlot()});
            break;
        case Opcode::kMonitorenter: out_.emit(Op::MonitorEnter, {.b = stack_.popSlot()}); break;
        default: out_.emit(Op::MonitorExit, {.b = stack_.popSlot()}); break;
    }
}

void BodyTranslator::checkAsync() {
    if (out_.origin->interruptible) {
        out_.emit(Op::CheckAsync, {});
    }
}

}  // namespace rtjvm::interpreter
