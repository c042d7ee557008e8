// Classes, fields and methods. vm/loading/ has constants, selection and verification, and
// vm/invoke/ has call sites.

#include "vm/resolution.h"

#include "classfile/class_file.h"
#include "classfile/descriptor.h"
#include "support/text.h"
#include "vm/access.h"
#include "vm/classes.h"
#include "vm/loading/linkage_errors.h"
#include "vm/loading/loader.h"
#include "vm/loading/pool_cache.h"
#include "vm/thread.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

using classfile::MemberRef;

constexpr Work kWorkPerResolution = 150;

MemberRef memberAt(const Class& from, std::uint16_t index) {
    return from.file->pool().member(index);
}

bool hasWrongKind(const Class& referenced, const MemberRef& member) {
    return referenced.isInterface() != (member.tag == classfile::Tag::kInterfaceMethodref);
}

/// Such a method answers to any descriptor.
Method* findPolymorphic(const Class& referenced, std::string_view name) {
    if (referenced.name.starts_with("java/lang/invoke/")) {
        for (Method& method : referenced.methods) {
            if (method.name == name && isSignaturePolymorphic(method)) {
                return &method;
            }
        }
    }
    return nullptr;
}

Method* lookUpMethod(const Class& referenced, const MemberRef& member) {
    // Constructors are not inherited.
    Method* method = member.name[0] == '<'
                         ? referenced.declaredMethod(member.name, member.descriptor)
                         : referenced.findMethod(member.name, member.descriptor);
    return method != nullptr ? method : findPolymorphic(referenced, member.name);
}

template <class Kind>
Kind& admit(Thread& thread, Class& from, std::uint16_t index, Class& referenced, Kind& member) {
    if (!canAccessMember(thread, from, referenced, member)) {
        throwInaccessibleMember(thread, from, member);
    }
    constrainLoaders(thread, from, member);
    PoolCache(from, index).setPointer(member);
    thread.charge(kWorkPerResolution);
    return member;
}

/// The class, if resolving would load nothing, run nothing and succeed; otherwise null.
Class* peekClass(Class& from, std::uint16_t index) {
    PoolCache cache(from, index);
    if (Class* known = cache.pointer<Class>(); known != nullptr || cache.hasFailed()) {
        return known;
    }
    const std::string_view name = from.file->pool().className(index);
    Class* klass = name == from.file->name() ? &from : from.loader->find(name);
    if (klass == nullptr && (from.isGenerated || from.loader->isBuiltIn())) {
        klass = from.ancestors[0]->loader->find(name);
    }
    return klass != nullptr && canAccessClass(from, *klass) ? &cache.setPointer(*klass) : nullptr;
}

Field* peekField(Class& from, std::uint16_t index) {
    PoolCache cache(from, index);
    if (auto* known = cache.pointer<Field>()) {
        return known;
    }
    const MemberRef member = memberAt(from, index);
    const Class* referenced = peekClass(from, member.classIndex);
    Field* field =
        referenced != nullptr ? referenced->findField(member.name, member.descriptor) : nullptr;
    if (field == nullptr || !isKnownAccessible(from, *referenced, *field) ||
        mayDisagree(*from.loader, *field->owner->loader)) {
        return nullptr;
    }
    return &cache.setPointer(*field);
}

bool wantsStatic(FieldUse use) { return use <= FieldUse::kPutStatic; }

bool breaksFinality(const Method& user, const Field& field, FieldUse use) {
    const Class& from = *user.owner;
    if (!field.isFinal() || use == FieldUse::kGetStatic || use == FieldUse::kGetField ||
        from.isLibrary || from.isGenerated) {
        return false;
    }
    return &from != field.owner || (from.file->majorVersion() >= classfile::kJava9 &&
                                    user.name != (field.isStatic() ? "<clinit>" : "<init>"));
}

/// Whether `invokespecial` runs the resolved method itself, without a search.
bool isAlreadySelected(const Class& from, const Method& method) {
    return !method.isAbstract() && (method.isConstructor() || method.owner == &from ||
                                    method.owner == from.superclass || from.isGenerated);
}

}  // namespace

Class& resolveClass(Thread& thread, Class& from, std::uint16_t index) {
    if (Class* known = peekClass(from, index)) {
        return *known;
    }
    PoolCache cache(from, index);
    return cache.attempt(thread, [&]() -> Class& {
        // Generated code names only the library's classes; its other entries are bound for it.
        Loader& loader = from.isGenerated ? bootLoader(thread.vm()) : *from.loader;
        Class& klass = loadClass(thread, loader, from.file->pool().className(index));
        checkClassAccess(thread, from, klass);
        return cache.setPointer(klass);
    });
}

Field& resolveField(Thread& thread, Class& from, std::uint16_t index) {
    if (Field* known = PoolCache(from, index).pointer<Field>()) {
        return *known;
    }
    const MemberRef member = memberAt(from, index);
    Class& referenced = resolveClass(thread, from, member.classIndex);
    Field* field = referenced.findField(member.name, member.descriptor);
    if (field == nullptr) {
        throwJava(thread, "java/lang/NoSuchFieldError", member.name);
    }
    return admit(thread, from, index, referenced, *field);
}

Method& resolveMethod(Thread& thread, Class& from, std::uint16_t index) {
    if (Method* known = PoolCache(from, index).pointer<Method>()) {
        return *known;
    }
    const MemberRef member = memberAt(from, index);
    Class& referenced = resolveClass(thread, from, member.classIndex);
    if (hasWrongKind(referenced, member) && !from.isGenerated) {
        throwIncompatibleChange(
            thread,
            referenced.isInterface()
                ? concat({"Found interface ", referenced.javaName(), ", but class was expected"})
                : concat({"Found class ", referenced.javaName(), ", but interface was expected"}));
    }
    Method* method = lookUpMethod(referenced, member);
    if (method == nullptr) {
        throwJava(thread, "java/lang/NoSuchMethodError",
                  describeMethod(referenced, member.name, member.descriptor));
    }
    return admit(thread, from, index, referenced, *method);
}

bool isSignaturePolymorphic(const Method& method) {
    return method.isNative() && method.isVarargs() && !method.isStatic() &&
           method.owner->isLibrary && method.owner->name.starts_with("java/lang/invoke/");
}

Class& linkNew(Thread& thread, Class& from, std::uint16_t index) {
    Class& klass = resolveClass(thread, from, index);
    if (klass.isAbstract() || klass.isInterface()) {
        throwJava(thread, "java/lang/InstantiationError", klass.javaName());
    }
    if (&klass == thread.vm().core().klass) {
        throwJava(thread, "java/lang/IllegalAccessError", klass.javaName());
    }
    return initialize(thread, klass);
}

Field& linkField(Thread& thread, Method& user, std::uint16_t index, FieldUse use) {
    Field& field = resolveField(thread, *user.owner, index);
    if (field.isStatic() != wantsStatic(use)) {
        const std::string owner = classfile::dottedName(memberAt(*user.owner, index).className);
        throwIncompatibleChange(
            thread, concat({"Expected ", wantsStatic(use) ? "static" : "non-static", " field ",
                            owner, ".", field.name}));
    }
    if (breaksFinality(user, field, use)) {
        throwFinalFieldWrite(thread, user, field);
    }
    return field;
}

Field* peekLinkedField(Method& user, std::uint16_t index, FieldUse use) {
    Field* field = peekField(*user.owner, index);
    const bool fits = field != nullptr && field->isStatic() == wantsStatic(use) &&
                      !breaksFinality(user, *field, use);
    return fits ? field : nullptr;
}

Method& linkMethod(Thread& thread, Class& from, std::uint16_t index, Invocation invocation) {
    Method& method = resolveMethod(thread, from, index);
    if (method.isStatic() != (invocation == Invocation::kStatic)) {
        throwWrongStaticness(thread, method, invocation == Invocation::kVirtual);
    }
    if (invocation != Invocation::kSpecial || isAlreadySelected(from, method)) {
        return method;
    }
    Class& referenced = resolveClass(thread, from, memberAt(from, index).classIndex);
    return selectSpecial(thread, from, referenced, method);
}

}  // namespace rtjvm
