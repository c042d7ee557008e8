// The instructions that create objects and use their fields and methods.

#include <algorithm>

#include "classfile/descriptor.h"
#include "classfile/names.h"
#include "classfile/verifier/simulator.h"

namespace rtjvm::classfile {

std::string_view Simulator::classAt(std::uint16_t index) const {
    return types_.nameInCode(pool_.className(index));
}

MemberRef Simulator::memberAt(std::uint16_t index) const {
    MemberRef member = pool_.member(index);
    member.className = types_.nameInCode(member.className);
    return member;
}

void Simulator::createObject(const Instruction& instruction) {
    if (classAt(instruction.index()).starts_with('[')) {
        throwVerifyError({"new cannot create an array"});
    }
    if (types_.isTrusted()) {
        frame_.push(Type::kObject);
        return;
    }
    // An object left over from an earlier round must not pass for this one once it is constructed.
    const Type fresh(Type::kUninitialized, instruction.pc);
    workspace_.charge(frame_.used().size());
    if (std::find(frame_.stack().begin(), frame_.stack().end(), fresh) != frame_.stack().end()) {
        throwVerifyError({"An uninitialized object of this instruction is still on the stack"});
    }
    frame_.replaceAll(fresh, Type::kUnusable);
    frame_.push(fresh);
}

void Simulator::accessField(const Instruction& instruction) {
    const MemberRef field = memberAt(instruction.index());
    if (field.tag != Tag::kFieldref || field.className.starts_with('[')) {
        throwVerifyError({"The instruction needs a field of a class"});
    }
    const Opcode opcode = instruction.opcode;
    const bool stores = opcode == Opcode::kPutfield || opcode == Opcode::kPutstatic;
    if (stores) {
        popAs(field.descriptor);
    }
    if (opcode == Opcode::kGetfield || opcode == Opcode::kPutfield) {
        // A constructor may set its class's own fields before it calls super().
        const Type holder = frame_.pop();
        if (!stores || holder != Type::kUninitializedThis || !declaresField(field)) {
            requireReceiver(holder, field);
        }
    }
    if (!stores) {
        frame_.push(types_.ofDescriptor(field.descriptor));
    }
}

bool Simulator::declaresField(const MemberRef& field) const {
    const auto matches = [&](const FieldInfo& declared) {
        workspace_.charge(4);
        return file_.nameOf(declared) == field.name &&
               file_.descriptorOf(declared) == field.descriptor;
    };
    return field.className == ownName_ &&
           std::any_of(file_.fields().begin(), file_.fields().end(), matches);
}

/// A protected member from another package may be used only on this class's own instances.
void Simulator::requireReceiver(Type receiver, const MemberRef& member) {
    requireInstance(receiver, member.className);
    if (types_.isTrusted() || member.className == ownName_ || member.className.starts_with('[') ||
        !types_.oracle().isProtectedInOtherPackage(member)) {
        return;
    }
    const auto isOwn = [&](std::string_view name) {
        if (name.starts_with('[')) {
            return member.name == "clone";  // Arrays make it public.
        }
        return name != kObjectName && types_.isAssignable(name, ownName_);
    };
    if (!types_.everyClassOf(receiver, isOwn)) {
        throwVerifyError({"Bad access to protected member ", dottedName(member.className), ".",
                          member.name, " of ", types_.describe(receiver)});
    }
}

/// Gives the method's return type.
std::string_view Simulator::popArguments(std::string_view descriptor) {
    workspace_.charge(descriptor.size());
    const int slotCount = parameterSlots(descriptor);
    if (slotCount > kMaxParameterSlots) {
        throwVerifyError({"A call cannot have more than 255 slots of arguments"});
    }
    std::span<const Type> arguments = frame_.popSlots(slotCount);
    Parameters parameter(descriptor);
    for (; parameter != Parameters::end(); ++parameter) {
        const std::string_view type = *parameter;
        if (typeCode(type) == 'L') {
            requireInstance(arguments[0], classNameOf(type));
        } else {
            requireValue(arguments[0], type[0]);
        }
        arguments = arguments.subspan(slotsOf(type[0]));
    }
    return parameter.rest().substr(1);
}

void Simulator::pushResult(std::string_view type) {
    if (type[0] != 'V') {
        frame_.push(types_.ofDescriptor(type));
    }
}

MemberRef Simulator::calledMethod(const Instruction& instruction) const {
    const MemberRef method = memberAt(instruction.index());
    const Opcode opcode = instruction.opcode;
    const bool isInterfaceCall = opcode == Opcode::kInvokeinterface;
    const bool mayNameInterface =
        isInterfaceCall || (opcode != Opcode::kInvokevirtual && file_.majorVersion() >= kJava8);
    if (method.tag == Tag::kMethodref ? isInterfaceCall
                                      : method.tag == Tag::kFieldref || !mayNameInterface) {
        throwVerifyError({"The instruction names the wrong kind of member"});
    }
    if (method.name.starts_with('<') &&
        (opcode != Opcode::kInvokespecial || method.name != kConstructorName)) {
        throwVerifyError({"Illegal call to ", method.name});
    }
    // The two last bytes are the number of argument slots, and zero.
    if (isInterfaceCall && instruction.extra != (parameterSlots(method.descriptor) + 1) << 8) {
        throwVerifyError({"Inconsistent argument count in invokeinterface"});
    }
    return method;
}

bool Simulator::invoke(const Instruction& instruction) {
    const MemberRef method = calledMethod(instruction);
    const std::string_view result = popArguments(method.descriptor);
    if (method.name == kConstructorName && !types_.isTrusted()) {
        construct(method);
        return true;
    }
    if (instruction.opcode == Opcode::kInvokevirtual) {
        requireReceiver(frame_.pop(), method);
    } else if (instruction.opcode == Opcode::kInvokeinterface) {
        popInstance(method.className);
    } else if (instruction.opcode == Opcode::kInvokespecial) {
        requireOwnSupertype(method);
        popInstance(ownName_);
    }
    pushResult(result);
    return false;
}

void Simulator::invokeDynamic(const Instruction& instruction) {
    if (pool_.tag(instruction.index()) != Tag::kInvokeDynamic || instruction.extra != 0) {
        throwVerifyError({"invokedynamic needs a call site and two zero bytes"});
    }
    const DynamicRef site = pool_.dynamic(instruction.index());
    if (site.name.starts_with('<')) {
        throwVerifyError({"Illegal call to ", site.name});
    }
    pushResult(popArguments(site.descriptor));
}

void Simulator::requireOwnSupertype(const MemberRef& method) {
    const std::string_view owner = method.className;
    if (types_.isTrusted() || owner == ownName_ || owner == file_.superName()) {
        return;
    }
    const std::span<const std::string_view> interfaces = file_.interfaces();
    workspace_.charge(interfaces.size());
    const bool isSupertype =
        method.tag == Tag::kInterfaceMethodref
            ? std::find(interfaces.begin(), interfaces.end(), owner) != interfaces.end()
            : types_.isAssignable(ownName_, owner);
    if (!isSupertype) {
        throwVerifyError({"Bad invokespecial: ", dottedName(owner),
                          " is neither a superclass nor a direct superinterface"});
    }
}

void Simulator::construct(const MemberRef& constructor) {
    const Type object = frame_.pop();
    const std::string_view owner = constructor.className;
    std::string_view created = ownName_;
    if (object == Type::kUninitializedThis) {
        frame_.isThisUninitialized = false;
    } else if (object.kind() == Type::kUninitialized) {
        created = classAt(decode(code_.bytecode, object.detail()).index());
    } else {
        refuseOperand("an uninitialized object", object);
    }

    const bool callsSuper = object == Type::kUninitializedThis && owner == file_.superName();
    if (owner != created && !callsSuper) {
        throwVerifyError(
            {"A constructor of ", dottedName(owner), " cannot initialize a ", dottedName(created)});
    }
    const Type initialized = types_.ofClass(created);
    if (!callsSuper) {
        requireReceiver(initialized, constructor);
    }
    workspace_.charge(frame_.used().size());
    frame_.replaceAll(object, initialized);
}

}  // namespace rtjvm::classfile
