#include "classfile/descriptor.h"
#include "support/text.h"
#include "vm/invoke/handle_calls.h"

namespace rtjvm {
namespace {

std::string nameOfCase(int number) { return "case" + std::to_string(number); }

}  // namespace

HandleSite::HandleSite(Thread& thread, Class& from, const classfile::MemberRef& call)
    : type(resolveCallType(thread, from, call.descriptor)),
      thread_(thread),
      generator_(thread, from, "Handle"),
      descriptor_(concat({"(Ljava/lang/Object;", call.descriptor.substr(1)})) {}

MethodGenerator HandleSite::startCase() {
    return cases_++ == 0
               ? generator_.addEntry(descriptor_)
               : generator_.addMethod(classfile::kAccStatic, nameOfCase(cases_), descriptor_);
}

void HandleSite::passOn(MethodGenerator& out, classfile::Label otherwise) {
    out.code.bind(otherwise);
    out.pushArguments(descriptor_);
    out.code
        .invoke(classfile::Opcode::kInvokestatic, generator_.name(), nameOfCase(cases_ + 1),
                descriptor_)
        .returnValue(type.result->type);
}

Method& HandleSite::finishBoxed(MethodGenerator& out, std::string_view name,
                                std::string_view descriptor) {
    emitBoxedArguments(out, type.parameters, 1);
    out.callLibrary("java/lang/invoke/Calls", name, descriptor);
    returnFrom(out, boxedForm(thread_, *type.result));
    return generator_.defineEntry();
}

void HandleSite::pushArgumentsAs(MethodGenerator& out, std::span<Class* const> types) const {
    int slot = 1;
    for (std::size_t i = 0; i < types.size(); ++i) {
        Class& given = *type.parameters[i];
        out.code.load(given.type, slot);
        emitConversion(out, given, *types[i], CastStyle::kReflective);
        slot += classfile::slotsOf(given.type);
    }
}

void HandleSite::returnFrom(MethodGenerator& out, Class& result) const {
    emitConversion(out, result, *type.result, CastStyle::kReflective);
    out.code.returnValue(type.result->type);
}

}  // namespace rtjvm
