// java.lang.Class: how classes stand to each other in source code, as their attributes tell.

#include <optional>
#include <vector>

#include "classfile/attributes.h"
#include "native/java_values.h"
#include "native/registry.h"
#include "vm/access.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

using classfile::InnerClass;

/// Without the access check that resolving would make.
Class& classNamedIn(Thread& thread, const Class& klass, std::uint16_t index) {
    return loadClass(thread, *klass.loader, klass.file->pool().className(index));
}

/// What a nested class says of itself.
std::optional<InnerClass> ownInnerEntry(const Class& klass) {
    if (klass.file != nullptr) {
        for (const InnerClass& entry : classfile::innerClasses(*klass.file)) {
            if (klass.file->pool().className(entry.innerClass) == klass.file->name()) {
                return entry;
            }
        }
    }
    return std::nullopt;
}

std::int32_t modifiersOf(const Class& klass) {
    using namespace classfile;  // NOLINT(google-build-using-namespace)
    if (klass.isPrimitive()) {
        return kAccPublic | kAccFinal | kAccAbstract;
    }
    if (klass.isArrayClass()) {
        const int visibility = kAccPublic | kAccProtected | kAccPrivate;
        return (modifiersOf(*klass.element) & visibility) | kAccFinal | kAccAbstract;
    }
    const std::optional<InnerClass> entry = ownInnerEntry(klass);
    return (entry ? entry->flags : klass.flags) & ~(kAccSuper | kAccModule);
}

std::int32_t computeModifiers(Thread& thread, Ref self) {
    return modifiersOf(classOfMirror(thread, self));
}

Ref getSimpleBinaryName(Thread& thread, Ref self) {
    const std::optional<InnerClass> entry = ownInnerEntry(classOfMirror(thread, self));
    return entry && entry->simpleName ? internString(thread, *entry->simpleName) : kNull;
}

Ref getDeclaringClass(Thread& thread, Ref self) {
    const Class& klass = classOfMirror(thread, self);
    const std::optional<InnerClass> entry = ownInnerEntry(klass);
    return entry && entry->outerClass != 0
               ? mirrorOf(thread, classNamedIn(thread, klass, entry->outerClass))
               : kNull;
}

Ref getDeclaredClasses(Thread& thread, Ref self) {
    const Class& klass = classOfMirror(thread, self);
    std::vector<Class*> members;
    if (klass.file != nullptr) {
        for (const InnerClass& entry : classfile::innerClasses(*klass.file)) {
            if (entry.outerClass != 0 &&
                klass.file->pool().className(entry.outerClass) == klass.file->name()) {
                members.push_back(&classNamedIn(thread, klass, entry.innerClass));
            }
        }
    }
    return newClassArray(thread, members);
}

/// The enclosing class, and the name and descriptor of the method.
Ref getEnclosingMethod(Thread& thread, Ref self) {
    const Class& klass = classOfMirror(thread, self);
    const auto found = klass.file == nullptr ? std::nullopt : enclosingMethod(*klass.file);
    if (!found) {
        return kNull;
    }
    return newArrayOf(thread, "java/lang/Object", 3, [&](std::size_t index) {
        return index == 0 ? mirrorOf(thread, classNamedIn(thread, klass, found->enclosingClass))
                          : stringOrNull(
                                thread, index == 1 ? found->method.name : found->method.descriptor);
    });
}

/// Those of the listed classes that can be loaded.
std::vector<Class*> loadableClasses(Thread& thread, const Class& klass,
                                    const std::vector<std::uint16_t>& indices) {
    std::vector<Class*> classes;
    for (const std::uint16_t index : indices) {
        try {
            classes.push_back(&classNamedIn(thread, klass, index));
        } catch (const JavaException&) {
            if (!pendingExceptionIs(thread, "java/lang/LinkageError")) {
                throw;
            }
            thread.takeException();
        }
    }
    return classes;
}

Ref getNestMembers(Thread& thread, Ref self) {
    Class& host = nestHostOf(thread, classOfMirror(thread, self));
    std::vector<Class*> members{&host};
    for (Class* member : loadableClasses(thread, host, classfile::nestMembers(*host.file))) {
        if (&nestHostOf(thread, *member) == &host) {
            members.push_back(member);
        }
    }
    return newClassArray(thread, members);
}

Ref getPermittedSubclasses(Thread& thread, Ref self) {
    const Class& klass = classOfMirror(thread, self);
    const auto permitted = klass.file == nullptr ? std::nullopt : permittedSubclasses(*klass.file);
    return permitted ? newClassArray(thread, loadableClasses(thread, klass, *permitted)) : kNull;
}

}  // namespace

NativeClasses nestingNatives() {
    static constexpr NativeMethod kClass[] = {
        bind<computeModifiers>("computeModifiers"),
        bind<getSimpleBinaryName>("getSimpleBinaryName0"),
        bind<getDeclaringClass>("getDeclaringClass0"),
        bind<getDeclaredClasses>("getDeclaredClasses0"),
        bind<getEnclosingMethod>("getEnclosingMethod0"),
        bind<getNestMembers>("getNestMembers0"),
        bind<getPermittedSubclasses>("getPermittedSubclasses0"),
    };
    static constexpr NativeClass kClasses[] = {{"java/lang/Class", kClass}};
    return kClasses;
}

}  // namespace rtjvm::native
