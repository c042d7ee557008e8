// Whatever needs a method handle to link: any bootstrap method, and the constants of ldc.

#include "classfile/descriptor.h"
#include "vm/call.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/invoke/call_sites.h"
#include "vm/invoke/direct_target.h"
#include "vm/loading/registry.h"
#include "vm/objects.h"
#include "vm/resolution.h"
#include "vm/strings.h"
#include "vm/typed_values.h"

namespace rtjvm {
namespace {

constexpr std::string_view kBootstraps = "java/lang/invoke/Bootstraps";

/// A MethodType for a method's descriptor, and a Class for a field's.
Ref typeObjectOf(Thread& thread, Class& from, std::string_view descriptor) {
    if (descriptor[0] == '(') {
        return methodTypeOf(thread, resolveCallType(thread, from, descriptor));
    }
    return mirrorOf(thread, *resolveCallType(thread, from, "()" + std::string(descriptor)).result);
}

/// Everything here is immortal, so nothing needs a Root.
Ref runBootstrap(Thread& thread, const DynamicSite& site, std::string_view runner) {
    if (!thread.hasNativeStack()) {
        throwStackOverflow(thread);
    }
    const Ref bootstrap = resolveConstant(thread, site.caller, site.bootstrap).as<Ref>();
    const Ref type = typeObjectOf(thread, site.caller, site.descriptor);
    std::vector<Ref> values;
    for (const std::uint16_t index : site.arguments) {
        const char letter = classfile::typeCode(site.pool.loadedType(index));
        values.push_back(box(thread, letter, resolveConstant(thread, site.caller, index)));
    }
    const Ref arguments =
        newArray(thread, *thread.vm().core().objectArray, static_cast<std::int32_t>(values.size()));
    for (std::size_t i = 0; i < values.size(); ++i) {
        storeElement(thread, arguments, i, values[i]);
    }
    const Ref result = callStatic<Ref>(
        thread, kBootstraps, runner,
        "(Ljava/lang/invoke/MethodHandle;Ljava/lang/Class;Ljava/lang/String;"
        "Ljava/lang/Object;[Ljava/lang/Object;)Ljava/lang/Object;",
        bootstrap, mirrorOf(thread, site.caller), internString(thread, site.name), type, arguments);
    return keepForever(thread, result);
}

Ref makeHandleConstant(Thread& thread, Class& from, std::uint16_t index) {
    // This throws the errors that the instruction would.
    DirectTarget::resolve(thread, from, index);
    const auto [kind, memberIndex] = from.file->pool().methodHandle(index);
    const classfile::MemberRef member = from.file->pool().member(memberIndex);
    return callStatic<Ref>(
        thread, kBootstraps, "linkHandle",
        "(Ljava/lang/Class;ILjava/lang/Class;Ljava/lang/String;Ljava/lang/Object;)"
        "Ljava/lang/invoke/MethodHandle;",
        mirrorOf(thread, from), static_cast<std::int32_t>(kind),
        mirrorOf(thread, resolveClass(thread, from, member.classIndex)),
        internString(thread, member.name), typeObjectOf(thread, from, member.descriptor));
}

}  // namespace

Method& linkByBootstrap(Thread& thread, const DynamicSite& site) {
    // As a static initialiser does, a bootstrap method makes what outlives every scope.
    const AllocateImmortal immortal(thread);
    const Ref callSite = runBootstrap(thread, site, "linkCallSite");
    ClassGenerator generator(thread, site.caller, "CallSite");
    MethodGenerator out = generator.addEntry(site.descriptor);
    out.pushObject(callSite);
    out.code.field(classfile::Opcode::kGetfield, "java/lang/invoke/CallSite", "target",
                   "Ljava/lang/invoke/MethodHandle;");
    out.pushArguments(site.descriptor);
    out.code
        .invoke(classfile::Opcode::kInvokevirtual, "java/lang/invoke/MethodHandle", "invokeExact",
                site.descriptor)
        .returnValue(classfile::returnType(site.descriptor)[0]);
    return generator.defineEntry();
}

Ref makeLinkedConstant(Thread& thread, Class& from, std::uint16_t index) {
    const AllocateImmortal immortal(thread);
    const classfile::ConstantPool& pool = from.file->pool();
    switch (pool.tag(index)) {
        case classfile::Tag::kMethodType: return typeObjectOf(thread, from, pool.methodType(index));
        case classfile::Tag::kMethodHandle: return makeHandleConstant(thread, from, index);
        default: return runBootstrap(thread, DynamicSite(from, index), "computeConstant");
    }
}

}  // namespace rtjvm
