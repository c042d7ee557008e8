// java.lang.Class: what the VM's own record of a class can tell.

#include <string>

#include "classfile/class_file.h"
#include "classfile/descriptor.h"
#include "native/java_values.h"
#include "native/registry.h"
#include "support/text.h"
#include "vm/access.h"
#include "vm/classes.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

/// The quick form of classOfMirror, for a receiver, which cannot be null.
Class& receiverClass(Thread& thread, Ref self) {
    Vm& vm = thread.vm();
    const auto id = loadField<ClassId>(vm, self, vm.core().classIdOffset);
    return static_cast<Class&>(layoutAt(vm.base(), id));
}

bool isInstance(Thread& thread, Ref self, Ref object) {
    return object != kNull && classOf(thread, object).isSubtypeOf(receiverClass(thread, self));
}

bool isAssignableFrom(Thread& thread, Ref self, Ref other) {
    return classOfMirror(thread, other).isSubtypeOf(receiverClass(thread, self));
}

bool isInterface(Thread& thread, Ref self) { return receiverClass(thread, self).isInterface(); }
bool isArray(Thread& thread, Ref self) { return receiverClass(thread, self).isArrayClass(); }
bool isPrimitive(Thread& thread, Ref self) { return receiverClass(thread, self).isPrimitive(); }

bool isHidden(Thread& thread, Ref self) {
    const Class& klass = receiverClass(thread, self);
    return klass.isHidden && !klass.isArrayClass();
}

Ref internedName(Thread& thread, Ref self) {
    return internString(thread, receiverClass(thread, self).javaName());
}

Ref internedPackageName(Thread& thread, Ref self) {
    const Class& klass = receiverClass(thread, self);
    const Class& element = klass.isArrayClass() ? *klass.element : klass;
    return internString(
        thread, element.isPrimitive() ? "java.lang" : classfile::dottedName(element.packageName()));
}

Ref getSuperclass(Thread& thread, Ref self) {
    const Class& klass = receiverClass(thread, self);
    return klass.isInterface() ? kNull : mirrorOrNull(thread, klass.superclass);
}

Ref getInterfaces(Thread& thread, Ref self) {
    return newClassArray(thread, receiverClass(thread, self).interfaces);
}

Ref getComponentType(Thread& thread, Ref self) {
    return mirrorOrNull(thread, receiverClass(thread, self).component);
}

Ref getClassLoader(Thread& thread, Ref self) {
    return loaderObjectOf(thread, *receiverClass(thread, self).loader);
}

bool hasLoaderObject(Thread& thread, Ref self) {
    const Loader* loader = receiverClass(thread, self).loader;
    const Loader& library = bootLoader(thread.vm());
    if (loader == &applicationLoader(thread.vm())) {
        const Class* loaders = findLoadedClass(library, "jdk/internal/loader/ClassLoaders");
        return loaders != nullptr && loaders->isInitialized();
    }
    return loader != &library;
}

Ref classPathEntry(Thread& thread, Ref self) {
    const Class& klass = receiverClass(thread, self);
    return klass.loader == &applicationLoader(thread.vm()) ? stringOrNull(thread, klass.source)
                                                           : kNull;
}

Ref getNestHost(Thread& thread, Ref self) {
    return mirrorOf(thread, nestHostOf(thread, receiverClass(thread, self)));
}

Ref getPrimitiveClass(Thread& thread, Ref name) {
    const std::string wanted = toUtf8(thread, name);
    for (const char type : std::string_view("ZBCSIFJDV")) {
        if (classfile::primitiveName(type) == wanted) {
            return mirrorOf(thread, primitiveClass(thread.vm(), type));
        }
    }
    return kNull;
}

}  // namespace

NativeClasses classNatives() {
    static constexpr NativeMethod kClass[] = {
        leaf<isInstance>("isInstance"),
        bind<isAssignableFrom>("isAssignableFrom"),
        leaf<isInterface>("isInterface"),
        leaf<isArray>("isArray"),
        leaf<isPrimitive>("isPrimitive"),
        leaf<isHidden>("isHidden"),
        bind<internedName>("internedName"),
        bind<internedPackageName>("internedPackageName"),
        bind<getSuperclass>("getSuperclass"),
        bind<getInterfaces>("getInterfaces0"),
        bind<getComponentType>("getComponentType"),
        bind<getClassLoader>("getClassLoader0"),
        bind<hasLoaderObject>("hasLoaderObject"),
        bind<classPathEntry>("classPathEntry"),
        bind<getNestHost>("getNestHost0"),
        bind<getPrimitiveClass>("getPrimitiveClass"),
    };
    static constexpr NativeClass kClasses[] = {{"java/lang/Class", kClass}};
    return kClasses;
}

}  // namespace rtjvm::native
