#include "vm/call.h"

#include <forward_list>
#include <stdexcept>

#include "classfile/descriptor.h"
#include "support/text.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/resolution.h"
#include "vm/root.h"

namespace rtjvm {
namespace {

/// Keeps a call's references alive while its method is being found.
class RootedArguments {
public:
    RootedArguments(Thread& thread, std::string_view descriptor, std::span<const Slot> arguments) {
        for (const std::string_view type : classfile::Parameters(descriptor)) {
            if (classfile::typeCode(type) == 'L') {
                roots_.emplace_front(thread, readSlot<Ref>(arguments.data()));
            }
            arguments = arguments.subspan(static_cast<std::size_t>(classfile::slotsOf(type[0])));
        }
    }

private:
    std::forward_list<Root> roots_;
};

Method& requiredMethod(const Class& klass, std::string_view name, std::string_view descriptor) {
    Method* method = klass.findMethod(name, descriptor);
    if (method == nullptr) {
        throw std::logic_error(
            concat({"the class library lacks the method ", klass.name, ".", name, descriptor}));
    }
    return *method;
}

}  // namespace

Value invokeMethod(Thread& thread, Method& method, std::span<const Slot> arguments) {
    return thread.callStack().invoke(method, arguments);
}

Value invokeStatic(Thread& thread, std::string_view className, std::string_view name,
                   std::string_view descriptor, std::span<const Slot> arguments) {
    const RootedArguments rooted(thread, descriptor, arguments);
    const Class& klass = initialize(thread, libraryClass(thread, className));
    return invokeMethod(thread, requiredMethod(klass, name, descriptor), arguments);
}

Value invokeVirtual(Thread& thread, std::string_view name, std::string_view descriptor,
                    std::span<const Slot> arguments) {
    const Root receiver(thread, requireNonNull(thread, readSlot<Ref>(arguments.data())));
    const RootedArguments rooted(thread, descriptor, arguments.subspan(1));
    Class& klass = classOf(thread, receiver);
    Method* method = &requiredMethod(klass, name, descriptor);
    // A subclass's static or private method of the same name does not override.
    while (!method->owner->isLibrary && (method->isStatic() || method->isPrivate())) {
        method = &requiredMethod(*method->owner->superclass, name, descriptor);
    }
    return invokeMethod(thread, selectVirtual(thread, klass, *method), arguments);
}

Ref invokeConstructor(Thread& thread, std::string_view className, std::string_view descriptor,
                      std::span<Slot> arguments) {
    const RootedArguments rooted(thread, descriptor, arguments.subspan(1));
    const Class& klass = initialize(thread, libraryClass(thread, className));
    const Root object(thread, newObject(thread, klass));
    writeSlot(arguments.data(), object.get());
    invokeMethod(thread, requiredMethod(klass, "<init>", descriptor), arguments);
    return object;
}

}  // namespace rtjvm
