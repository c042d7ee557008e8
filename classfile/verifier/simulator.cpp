#include "classfile/verifier/simulator.h"

#include <array>
#include <string>

#include "classfile/descriptor.h"
#include "classfile/names.h"

namespace rtjvm::classfile {

Simulator::Simulator(const ClassFile& file, const MethodInfo& method, const Code& code,
                     TypeTable& types, Workspace& workspace)
    : file_(file),
      pool_(file.pool()),
      code_(code),
      descriptor_(file.descriptorOf(method)),
      ownName_(types.nameInCode(file.name())),
      types_(types),
      workspace_(workspace),
      frame_(code.maxLocals, code.maxStack, workspace) {
    std::uint32_t slot = 0;
    if ((method.flags & kAccStatic) == 0) {
        frame_.isThisUninitialized = !types.isTrusted() && !file.superName().empty() &&
                                     file.nameOf(method) == kConstructorName;
        frame_.setLocal(slot++, frame_.isThisUninitialized ? Type::kUninitializedThis
                                                           : types.ofClass(ownName_));
    }
    for (const std::string_view parameter : Parameters(descriptor_)) {
        frame_.setLocal(slot, types.ofDescriptor(parameter));
        slot += slotsOf(parameter[0]);
    }
}

bool Simulator::execute(const Instruction& instruction) {
    using enum Opcode;
    const Opcode opcode = instruction.opcode;
    const OpcodeInfo& info = instruction.info();
    if (isBetween(opcode, kIload, kAload)) {
        frame_.push(readLocal(instruction.index(), info.pushes[0]));
    } else if (isBetween(opcode, kIstore, kAstore)) {
        return storeLocal(instruction);
    } else if (isBetween(opcode, kInvokevirtual, kInvokeinterface)) {
        return invoke(instruction);
    } else if (isBetween(opcode, kGetstatic, kPutfield)) {
        accessField(instruction);
    } else if (isBetween(opcode, kIaload, kSaload)) {
        accessElement(instruction, kIaload);
    } else if (isBetween(opcode, kIastore, kSastore)) {
        accessElement(instruction, kIastore);
    } else if (isBetween(opcode, kPop, kSwap)) {
        rearrangeStack(info);
    } else if (isBetween(opcode, kIreturn, kReturn)) {
        leaveMethod(info);
    } else {
        executeOther(instruction);
    }
    return opcode == kNew;
}

void Simulator::executeOther(const Instruction& instruction) {
    using enum Opcode;
    switch (instruction.opcode) {
        case kAconstNull: frame_.push(types_.isTrusted() ? Type::kObject : Type::kNull); break;
        case kLdc:
        case kLdc2W: loadConstant(instruction); break;
        case kIinc: readLocal(instruction.index(), 'I'); break;
        case kInvokedynamic: invokeDynamic(instruction); break;
        case kNew: createObject(instruction); break;
        case kNewarray:
        case kAnewarray:
        case kMultianewarray: createArray(instruction); break;
        case kArraylength:
            popArray("ZBCSIFJDL[", "an array");
            frame_.push(Type::kInt);
            break;
        case kAthrow: popInstance("java/lang/Throwable"); break;
        case kCheckcast:
        case kInstanceof: {
            const std::string_view className = classAt(instruction.index());
            popInstance(kObjectName);
            frame_.push(instruction.opcode == kCheckcast ? types_.ofClass(className) : Type::kInt);
            break;
        }
        case kJsr:
        case kRet: break;
        default: applyFixedEffect(instruction.info());
    }
}

void Simulator::refuseOperand(std::string_view expected, Type found) const {
    throwVerifyError(
        {"Bad type on operand stack: expected ", expected, ", found ", types_.describe(found)});
}

/// For L, any reference will do, even an uninitialised one.
void Simulator::requireValue(Type type, char code) const {
    if (code == 'L' ? !type.isReference() : type != typeOfCode(code)) [[unlikely]] {
        refuseOperand(code == 'L' ? "a reference" : types_.describe(typeOfCode(code)), type);
    }
}

void Simulator::requireInstance(Type type, std::string_view className) {
    if (!types_.isAssignable(type, className)) [[unlikely]] {
        refuseOperand(sourceName(descriptorOfClass(className)), type);
    }
}

void Simulator::popAs(std::string_view descriptor) {
    if (typeCode(descriptor) == 'L') {
        popInstance(classNameOf(descriptor));
    } else {
        popValue(descriptor[0]);
    }
}

/// `elements` has the letters with which the descriptor of an element may start.
Type Simulator::popArray(std::string_view elements, std::string_view expected) {
    const Type array = frame_.pop();
    const auto suits = [&](std::string_view name) {
        return name[0] == '[' && elements.find(name[1]) != std::string_view::npos;
    };
    if (!types_.everyClassOf(array, suits)) [[unlikely]] {
        refuseOperand(expected, array);
    }
    return array;
}

void Simulator::applyFixedEffect(const OpcodeInfo& info) {
    if (info.pops[0] != '\0') {
        if (info.pops[1] != '\0') {
            popValue(info.pops[1]);
        }
        popValue(info.pops[0]);
    }
    if (info.pushes[0] != '\0') {
        frame_.push(typeOfCode(info.pushes[0]));
    }
}

void Simulator::rearrangeStack(const OpcodeInfo& info) {
    const std::string_view order = info.pushes;
    const auto count = static_cast<std::uint32_t>(std::string_view(info.pops).size());
    std::array<Type, sizeof info.pops> taken;
    std::copy_n(frame_.popSlots(count).begin(), count, taken.begin());

    // The halves of a value must be taken together, and must stay side by side.
    bool splitsValue = taken[0] == Type::kSecondHalf;
    for (std::size_t place = 0; place < order.size(); ++place) {
        const Type type = taken[order[place] - 'a'];
        const bool followsItsNeighbour = place > 0 && order[place - 1] + 1 == order[place];
        splitsValue = splitsValue || (type == Type::kSecondHalf && !followsItsNeighbour);
        frame_.pushSlot(type);
    }
    if (splitsValue) {
        throwVerifyError({"The instruction would split a long or double"});
    }
}

Type Simulator::readLocal(std::uint32_t slot, char code) {
    const Type type = frame_.local(slot);
    if (code == 'L' ? !type.isReference() : type != typeOfCode(code)) [[unlikely]] {
        throwVerifyError({"Bad local variable type: expected ",
                          code == 'L' ? "a reference" : primitiveName(code), " in local ",
                          std::to_string(slot), ", found ", types_.describe(type)});
    }
    return type;
}

bool Simulator::storeLocal(const Instruction& instruction) {
    const char code = instruction.info().pops[0];
    const Type type = frame_.pop();
    if (code != 'L' || type.kind() != Type::kReturnAddress) {
        requireValue(type, code);
    }
    const Type before = frame_.local(instruction.index());
    frame_.setLocal(instruction.index(), type);
    return type != before;
}

void Simulator::loadConstant(const Instruction& instruction) {
    const std::string_view type = pool_.loadedType(instruction.index());
    const bool isTooNew =
        pool_.tag(instruction.index()) == Tag::kClass && file_.majorVersion() < kJava5;
    const int slots = instruction.opcode == Opcode::kLdc2W ? 2 : 1;
    if (type.empty() || isTooNew || slotsOf(type[0]) != slots) {
        throwVerifyError(
            {"The instruction cannot load constant ", std::to_string(instruction.index())});
    }
    frame_.push(types_.ofDescriptor(type));
}

void Simulator::accessElement(const Instruction& instruction, Opcode intForm) {
    const std::size_t form =
        static_cast<std::size_t>(instruction.opcode) - static_cast<std::size_t>(intForm);
    const std::string_view element = std::string_view("IJFDLBCS").substr(form, 1);
    const bool isReference = element == "L";
    if (intForm == Opcode::kIastore) {
        // Whether a reference suits its array is checked at run time.
        popAs(isReference ? "Ljava/lang/Object;" : element);
    }
    popValue('I');
    const Type array = isReference ? popArray("L[", "an array of references")
                                   : popArray(element == "B" ? "BZ" : element,
                                              "an array of the instruction's type");
    if (intForm == Opcode::kIaload) {
        frame_.push(isReference ? types_.componentOf(array) : typeOfCode(element[0]));
    }
}

Type Simulator::createdArray(const Instruction& instruction) {
    if (instruction.opcode == Opcode::kNewarray) {
        const char element = newarrayElement(instruction.operand);
        if (element == '\0') {
            throwVerifyError({"Illegal element type ", std::to_string(instruction.operand)});
        }
        return types_.arrayOf({&element, 1});
    }
    const std::string_view name = classAt(instruction.index());
    if (instruction.opcode == Opcode::kAnewarray) {
        return types_.arrayOf(descriptorOfClass(name));
    }
    if (instruction.extra == 0 ||
        static_cast<std::size_t>(instruction.extra) > name.find_first_not_of('[')) {
        throwVerifyError({"Illegal number of dimensions for ", name});
    }
    return types_.ofClass(name);
}

void Simulator::createArray(const Instruction& instruction) {
    const Type array = createdArray(instruction);
    for (int lengths = std::max(instruction.extra, 1); lengths > 0; --lengths) {
        popValue('I');
    }
    frame_.push(array);
}

void Simulator::leaveMethod(const OpcodeInfo& info) {
    workspace_.charge(descriptor_.size() / 4);
    const std::string_view result = returnType(descriptor_);
    const bool returnsNothing = info.opcode == Opcode::kReturn;
    if (returnsNothing != (result == "V") ||
        (!returnsNothing && typeOfCode(info.pops[0]) != typeOfCode(result[0]))) {
        throwVerifyError(
            {"Wrong return instruction for a method that returns ", sourceName(result)});
    }
    if (!returnsNothing) {
        popAs(result);
    }
    if (frame_.isThisUninitialized) {
        throwVerifyError({"Constructor must call super() or this() before return"});
    }
}

}  // namespace rtjvm::classfile
