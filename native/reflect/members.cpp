#include "native/reflect/members.h"

#include <algorithm>
#include <array>

#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

/// Where a Field, a Method or a Constructor keeps what names its member: the class, and the
/// position in it, its "slot".
struct MemberLayout {
    const Class* type = nullptr;
    std::uint32_t owner = 0;
    std::uint32_t slot = 0;
    std::uint32_t parameterTypes = 0;
};

struct MemberLayouts {
    std::array<MemberLayout, 3> known;
};

const MemberLayout& layoutOfMember(Thread& thread, Ref object) {
    const Class& type = classOf(thread, requireNonNull(thread, object));
    MemberLayout& layout = *std::ranges::find_if(
        thread.vm().state<MemberLayouts>().known,
        [&](const MemberLayout& each) { return each.type == &type || each.type == nullptr; });
    if (layout.type == nullptr) {
        const bool isField = type.name == "java/lang/reflect/Field";
        layout = {&type, type.offsetOf("clazz"), type.offsetOf("slot"),
                  isField ? 0 : type.offsetOf("parameterTypes")};
    }
    return layout;
}

template <class T>
T& memberAtSlot(Thread& thread, Ref object, std::span<T> Class::* members) {
    const MemberLayout& layout = layoutOfMember(thread, object);
    const Class& owner = classOfMirror(thread, loadField<Ref>(thread, object, layout.owner));
    return (owner.*members)[loadField<std::int32_t>(thread, object, layout.slot)];
}

}  // namespace

Method& methodOf(Thread& thread, Ref executable) {
    return memberAtSlot(thread, executable, &Class::methods);
}

Ref parameterTypesOf(Thread& thread, Ref executable) {
    return loadField<Ref>(thread, executable, layoutOfMember(thread, executable).parameterTypes);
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
