#include "vm/invoke/conversions.h"

#include <algorithm>

#include "classfile/descriptor.h"
#include "support/text.h"
#include "vm/classes.h"
#include "vm/thread.h"
#include "vm/typed_values.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

using classfile::Opcode;

/// JLS 5.1.2, or no change.
bool widensTo(char from, char to) {
    constexpr std::string_view kOrder = "BSIJFD";
    const std::size_t source = kOrder.find(from == 'C' ? 'S' : from);
    const std::size_t target = kOrder.find(to);
    return from == to || (target != std::string_view::npos && source < target);
}

void emitWidening(classfile::MethodWriter& code, char from, char to) {
    if (from == to) {
        return;
    }
    if (to == 'J') {
        code.emit(Opcode::kI2l);
    } else if (to == 'F') {
        code.emit(from == 'J' ? Opcode::kL2f : Opcode::kI2f);
    } else if (to == 'D' && from == 'F') {
        code.emit(Opcode::kF2d);
    } else if (to == 'D') {
        code.emit(from == 'J' ? Opcode::kL2d : Opcode::kI2d);
    }
}

void emitZero(classfile::MethodWriter& code, char type) {
    switch (type) {
        case 'L': code.emit(Opcode::kAconstNull); break;
        case 'J': code.emit(Opcode::kLconst0); break;
        case 'F': code.emit(Opcode::kFconst0); break;
        case 'D': code.emit(Opcode::kDconst0); break;
        default: code.emit(Opcode::kIconst0);
    }
}

void emitCast(MethodGenerator& out, Class& to, CastStyle style) {
    if (style == CastStyle::kInstruction) {
        out.withClass(Opcode::kCheckcast, to);
        return;
    }
    const classfile::Label fits = out.code.newLabel();
    out.code.emit(Opcode::kDup).jump(Opcode::kIfnull, fits).emit(Opcode::kDup);
    out.withClass(Opcode::kInstanceof, to);
    out.code.jump(Opcode::kIfne, fits);
    out.pushClass(to);
    out.code.emit(Opcode::kSwap)
        .invoke(Opcode::kInvokevirtual, "java/lang/Class", "cast",
                "(Ljava/lang/Object;)Ljava/lang/Object;")
        .bind(fits);
}

void emitUnboxing(MethodGenerator& out, const Class& from, const Class& to) {
    const char boxed = boxedTypeOf(from);
    if (boxed == 0) {
        const std::string_view box = boxNameOf(to.type);
        out.code.emit(Opcode::kIconst0);
        out.callLibrary("sun/invoke/util/ValueConversions",
                        concat({"unbox", box.substr(box.rfind('/') + 1)}),
                        concat({"(Ljava/lang/Object;Z)", to.descriptor()}));
        return;
    }
    out.access(Opcode::kGetfield, *from.declaredField("value", {&boxed, 1}));
    emitWidening(out.code, boxed, to.type);
}

}  // namespace

Class& boxedForm(Thread& thread, Class& type) {
    return type.isPrimitive() ? libraryClass(thread, boxNameOf(type.type)) : type;
}

bool canConvert(Thread& thread, const Class& from, const Class& to) {
    if (from.type == 'V' || to.type == 'V' || (!from.isPrimitive() && !to.isPrimitive())) {
        return true;
    }
    if (from.isPrimitive()) {
        return to.isPrimitive() ? widensTo(from.type, to.type)
                                : libraryClass(thread, boxNameOf(from.type)).isSubtypeOf(to);
    }
    return libraryClass(thread, boxNameOf(to.type)).isSubtypeOf(from) ||
           widensTo(boxedTypeOf(from), to.type);
}

bool canAdapt(Thread& thread, const CallType& caller, const CallType& callee) {
    const auto converts = [&](const Class* from, const Class* to) {
        return canConvert(thread, *from, *to);
    };
    return std::ranges::equal(caller.parameters, callee.parameters, converts) &&
           converts(callee.result, caller.result);
}

void emitConversion(MethodGenerator& out, Class& from, Class& to, CastStyle style) {
    if (from.isSubtypeOf(to)) {
        return;
    }
    if (to.type == 'V') {
        out.code.discard(from.type);
    } else if (from.type == 'V') {
        emitZero(out.code, to.type);
    } else if (from.isPrimitive() && to.isPrimitive()) {
        emitWidening(out.code, from.type, to.type);
    } else if (from.isPrimitive()) {
        const std::string_view box = boxNameOf(from.type);
        out.callLibrary(box, "valueOf", concat({"(", from.descriptor(), ")L", box, ";"}));
    } else if (to.isPrimitive()) {
        emitUnboxing(out, from, to);
    } else {
        emitCast(out, to, style);
    }
}

void emitBoxedArguments(MethodGenerator& out, std::span<Class* const> types, int slot) {
    Class& object = *out.owner.thread().vm().core().object;
    out.code.pushInt(static_cast<std::int32_t>(types.size()));
    out.withClass(Opcode::kAnewarray, object);
    std::int32_t index = 0;
    for (Class* type : types) {
        out.code.emit(Opcode::kDup).pushInt(index++).load(type->type, slot);
        emitConversion(out, *type, object);
        out.code.arrayStore('L');
        slot += classfile::slotsOf(type->type);
    }
}

}  // namespace rtjvm
