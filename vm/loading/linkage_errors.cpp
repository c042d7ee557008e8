#include "vm/loading/linkage_errors.h"

#include "classfile/descriptor.h"
#include "support/text.h"
#include "vm/exceptions.h"
#include "vm/loading/loader.h"
#include "vm/natives.h"
#include "vm/resolution.h"

namespace rtjvm {
namespace {

constexpr std::string_view kIllegalAccess = "java/lang/IllegalAccessError";

std::string sourceSignature(std::string_view name, std::string_view descriptor) {
    return concat({classfile::sourceName(classfile::returnType(descriptor)), " ", name, "(",
                   classfile::sourceParameters(descriptor), ")"});
}

}  // namespace

std::string describeMethod(const Class& owner, std::string_view name, std::string_view descriptor) {
    return concat({"'", sourceSignature(concat({owner.javaName(), ".", name}), descriptor), "'"});
}

std::string describeMethod(const Method& method) {
    return describeMethod(*method.owner, method.name, method.descriptor);
}

void throwIncompatibleChange(Thread& thread, std::string_view message) {
    throwJava(thread, "java/lang/IncompatibleClassChangeError", message);
}

void throwWrongStaticness(Thread& thread, const Method& method, bool isVirtualCall) {
    std::string_view expected = "Expected static method ";
    if (method.isStatic()) {
        expected =
            isVirtualCall ? "Expecting non-static method " : "Expected instance not static method ";
    }
    throwIncompatibleChange(thread, concat({expected, describeMethod(method)}));
}

void throwInaccessibleClass(Thread& thread, const Class& from, const Class& target) {
    const Class& named = target.isArrayClass() ? *target.element : target;
    throwJava(thread, kIllegalAccess,
              concat({"failed to access class ", named.javaName(), " from class ", from.javaName(),
                      " ", describeOrigins(thread, named, from)}));
}

void throwInaccessibleMember(Thread& thread, const Class& from, const Member& member) {
    const Class& owner = *member.owner;
    const std::string what =
        member.descriptor[0] == '('
            ? concat({"method ", describeMethod(owner, member.name, member.descriptor)})
            : concat({"field ", owner.javaName(), ".", member.name});
    throwJava(
        thread, kIllegalAccess,
        concat({"class ", from.javaName(), " tried to access ",
                member.isAbstract() ? "abstract " : "", member.isProtected() ? "protected " : "",
                member.isPrivate() ? "private " : "", what, " ",
                describeOrigins(thread, from, owner)}));
}

void throwFinalFieldWrite(Thread& thread, const Method& user, const Field& field) {
    const std::string place =
        user.owner != field.owner
            ? concat({"class (", user.owner->javaName(), ") than the field's declaring class"})
            : concat({"method (", user.name, ") than the initializer method ",
                      field.isStatic() ? "<clinit> " : "<init> "});
    throwJava(
        thread, kIllegalAccess,
        concat({"Update to ", field.isStatic() ? "static" : "non-static", " final field ",
                field.owner->javaName(), ".", field.name, " attempted from a different ", place}));
}

void throwAbstractMethod(Thread& thread, const Class& receiver, const Method& resolved) {
    const Class& owner = *resolved.owner;
    const std::string_view kind = owner.isInterface()  ? "interface "
                                  : owner.isAbstract() ? "abstract class "
                                                       : "class ";
    throwJava(thread, "java/lang/AbstractMethodError",
              concat({"Receiver class ", receiver.javaName(),
                      " does not define or inherit an implementation of the resolved method '",
                      resolved.isAbstract() ? "abstract " : "",
                      sourceSignature(resolved.name, resolved.descriptor), "' of ", kind,
                      owner.javaName(), "."}));
}

void throwUnsatisfiedLink(Thread& thread, const Method& method) {
    if (isSignaturePolymorphic(method)) {
        throwJava(thread, "java/lang/UnsupportedOperationException",
                  concat({method.owner->javaName(), ".", method.name,
                          " cannot be invoked reflectively"}));
    }
    throwJava(
        thread, "java/lang/UnsatisfiedLinkError",
        concat({describeMethod(method), method.owner->isLibrary ? ": rtjvm lacks this native method"
                                                                : ": rtjvm does not support JNI"}));
}

}  // namespace rtjvm
