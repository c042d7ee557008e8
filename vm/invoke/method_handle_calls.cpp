#include <map>

#include "vm/classes.h"
#include "vm/invoke/direct_target.h"
#include "vm/invoke/handle_calls.h"
#include "vm/named_fields.h"

namespace rtjvm {
namespace {

using classfile::Opcode;

constexpr std::string_view kMethodHandleClass = "java/lang/invoke/MethodHandle";

struct DirectBodies {
    std::map<std::int64_t, Ref> byTarget;
};

/// See DirectBody.java.
DirectTarget unpackTarget(std::int64_t target) {
    auto* member = reinterpret_cast<Member*>(target >> 4);  // NOLINT(performance-no-int-to-ptr)
    return {static_cast<classfile::ReferenceKind>(target & 0xF), member, member->owner};
}

Class& generateDirectBody(Thread& thread, const DirectTarget& target) {
    const CallType type = target.type(thread);
    Class& body = libraryClass(thread, "java/lang/invoke/Body");
    ClassGenerator generator(thread, body, "Direct");
    generator.addInterface(body);
    MethodGenerator out = generator.addMethod(classfile::kAccPublic, "call",
                                              "([Ljava/lang/Object;)Ljava/lang/Object;");
    target.emitStart(out);
    std::int32_t index = 0;
    for (Class* parameter : type.parameters) {
        out.code.load('L', 1).pushInt(index++).arrayLoad('L');
        emitConversion(out, boxedForm(thread, *parameter), *parameter);
    }
    target.emitFinish(out);
    emitConversion(out, *type.result, *thread.vm().core().object);
    out.code.returnValue('L');
    return generator.define();
}

/// For every direct handle of this one's member and type.
void addDirectCase(Thread& thread, HandleSite& site, Ref handle, bool isExact) {
    const auto packed = loadNamedField<std::int64_t>(thread, handle, "directTarget");
    const Ref typeObject = loadNamedField<Ref>(thread, handle, "type");
    const CallType type = callTypeOf(thread, typeObject);
    if (packed == 0 || !(isExact ? site.type == type : canAdapt(thread, site.type, type))) {
        return;
    }
    MethodGenerator out = site.startCase();
    const classfile::Label otherwise = out.code.newLabel();
    out.code.load('L', 0)
        .field(Opcode::kGetfield, kMethodHandleClass, "directTarget", "J")
        .pushLong(packed)
        .emit(Opcode::kLcmp)
        .jump(Opcode::kIfne, otherwise)
        .load('L', 0)
        .field(Opcode::kGetfield, kMethodHandleClass, "type", "Ljava/lang/invoke/MethodType;");
    out.pushObject(typeObject);
    out.code.jump(Opcode::kIfAcmpne, otherwise);
    const DirectTarget target = unpackTarget(packed);
    target.emitStart(out);
    site.pushArgumentsAs(out, type.parameters);
    target.emitFinish(out);
    site.returnFrom(out, *type.result);
    site.passOn(out, otherwise);
}

}  // namespace

Method& linkMethodHandleCall(Thread& thread, Class& from, const classfile::MemberRef& call,
                             Ref handle) {
    const bool isExact = call.name != "invoke";
    HandleSite site(thread, from, call);
    addDirectCase(thread, site, handle, isExact);
    MethodGenerator out = site.startCase();
    out.code.load('L', 0);
    out.pushObject(methodTypeOf(thread, site.type));
    return site.finishBoxed(out, isExact ? "callExact" : "callAdapting",
                            "(Ljava/lang/invoke/MethodHandle;Ljava/lang/invoke/MethodType;"
                            "[Ljava/lang/Object;)Ljava/lang/Object;");
}

Ref directBodyOf(Thread& thread, std::int64_t target) {
    std::map<std::int64_t, Ref>& bodies = thread.vm().state<DirectBodies>().byTarget;
    if (const auto known = bodies.find(target); known != bodies.end()) {
        return known->second;
    }
    const Class& klass = generateDirectBody(thread, unpackTarget(target));
    const AllocateImmortal immortal(thread);
    return bodies.try_emplace(target, newObject(thread, klass)).first->second;
}

}  // namespace rtjvm
