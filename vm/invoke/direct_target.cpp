#include "vm/invoke/direct_target.h"

#include "classfile/class_file.h"
#include "vm/classes.h"
#include "vm/loading/linkage_errors.h"
#include "vm/resolution.h"
#include "vm/thread.h"

namespace rtjvm {
namespace {

using classfile::Opcode;
using classfile::ReferenceKind;

Opcode opcodeOfKind(ReferenceKind kind) {
    switch (kind) {
        case ReferenceKind::kGetField: return Opcode::kGetfield;
        case ReferenceKind::kGetStatic: return Opcode::kGetstatic;
        case ReferenceKind::kPutField: return Opcode::kPutfield;
        case ReferenceKind::kPutStatic: return Opcode::kPutstatic;
        case ReferenceKind::kInvokeVirtual: return Opcode::kInvokevirtual;
        case ReferenceKind::kInvokeStatic: return Opcode::kInvokestatic;
        case ReferenceKind::kInvokeInterface: return Opcode::kInvokeinterface;
        default: return Opcode::kInvokespecial;
    }
}

Invocation invocationOfKind(ReferenceKind kind) {
    return static_cast<Invocation>(static_cast<int>(opcodeOfKind(kind)) -
                                   static_cast<int>(Opcode::kInvokevirtual));
}

}  // namespace

DirectTarget DirectTarget::resolve(Thread& thread, Class& from, std::uint16_t index) {
    const classfile::ConstantPool& pool = from.file->pool();
    const auto [kind, memberIndex] = pool.methodHandle(index);
    DirectTarget target{kind, nullptr, &resolveClass(thread, from, pool.link(memberIndex, 0))};
    if (target.isField()) {
        target.member = &resolveField(thread, from, memberIndex);
    } else {
        target.member = &linkMethod(thread, from, memberIndex, invocationOfKind(kind));
    }
    const Member& member = *target.member;
    const bool isForeignProtected =
        member.isProtected() && !from.isInSamePackageAs(*member.owner) && !from.isLibrary;
    // The verifier makes these checks for instructions, but it never sees a handle's.
    if ((kind == ReferenceKind::kInvokeSpecial && !from.isSubtypeOf(*target.receiver)) ||
        (kind == ReferenceKind::kNewInvokeSpecial && isForeignProtected)) {
        throwInaccessibleMember(thread, from, member);
    }
    if (kind == ReferenceKind::kInvokeSpecial ||
        (isForeignProtected && from.isSubtypeOf(*target.receiver))) {
        target.receiver = &from;
    }
    return target;
}

bool DirectTarget::hasReceiver() const {
    return !member->isStatic() && kind != ReferenceKind::kNewInvokeSpecial;
}

CallType DirectTarget::type(Thread& thread) const {
    Loader& loader = *member->owner->loader;
    CallType type;
    if (!isField()) {
        type = loadCallType(thread, loader, member->descriptor);
    } else if (Class* held = &classOfDescriptor(thread, loader, member->descriptor);
               kind <= ReferenceKind::kGetStatic) {
        type = {held, {}};
    } else {
        type = {&primitiveClass(thread.vm(), 'V'), {held}};
    }
    if (kind == ReferenceKind::kNewInvokeSpecial) {
        type.result = member->owner;
    } else if (hasReceiver()) {
        type.parameters.insert(type.parameters.begin(), receiver);
    }
    return type;
}

void DirectTarget::emitStart(MethodGenerator& out) const {
    if (kind == ReferenceKind::kNewInvokeSpecial) {
        out.withClass(Opcode::kNew, *member->owner);
        out.code.emit(Opcode::kDup);
    }
}

void DirectTarget::emitFinish(MethodGenerator& out) const {
    if (isField()) {
        out.access(opcodeOfKind(kind), static_cast<Field&>(*member));
        return;
    }
    // A class may inherit an interface's method, and an interface one of Object's.
    Opcode opcode = opcodeOfKind(kind);
    if (opcode == Opcode::kInvokevirtual || opcode == Opcode::kInvokeinterface) {
        opcode = member->owner->isInterface() ? Opcode::kInvokeinterface : Opcode::kInvokevirtual;
    }
    out.invoke(opcode, static_cast<Method&>(*member));
}

}  // namespace rtjvm
