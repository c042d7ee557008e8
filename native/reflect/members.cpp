#include "native/reflect/members.h"

#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

/// A reflective object names its member by the class and the position in it, its "slot".
template <class T>
T& memberAtSlot(Thread& thread, Ref object, std::span<T> Class::* members) {
    const Class& type = classOf(thread, requireNonNull(thread, object));
    const Class& owner =
        classOfMirror(thread, loadField<Ref>(thread, object, type.offsetOf("clazz")));
    return (owner.*members)[loadField<std::int32_t>(thread, object, type.offsetOf("slot"))];
}

}  // namespace

Method& methodOf(Thread& thread, Ref executable) {
    return memberAtSlot(thread, executable, &Class::methods);
}

Field& fieldOf(Thread& thread, Ref field) { return memberAtSlot(thread, field, &Class::fields); }

Class& instantiableClass(Thread& thread, Class& klass) {
    if (klass.isAbstract() || klass.isInterface() || klass.file == nullptr ||
        &klass == thread.vm().core().klass) {
        throwJava(thread, "java/lang/InstantiationException", klass.javaName());
    }
    return initialize(thread, klass);
}

}  // namespace rtjvm::native
