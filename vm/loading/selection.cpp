// From a resolved method to the one that runs (JVMS 5.4.6 and invokespecial).

#include <algorithm>
#include <vector>

#include "support/text.h"
#include "vm/exceptions.h"
#include "vm/loading/linkage_errors.h"
#include "vm/loading/loader.h"
#include "vm/loading/member_index.h"
#include "vm/resolution.h"
#include "vm/thread.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

/// The interface methods with this signature that no other of the class's interfaces overrides.
std::vector<Method*> maximallySpecific(Thread& thread, const Class& klass,
                                       const Signature& wanted) {
    std::vector<Method*> best;
    for (const Itable& itable : klass.itables) {
        thread.charge(5 + static_cast<Work>(best.size()));
        const Class* interface = itable.interface;
        Method* method = interface != nullptr
                             ? findInIndex(interface->methods, interface->methodIndex, wanted)
                             : nullptr;
        if (method == nullptr || method->vtableIndex == Method::kNotVirtual ||
            std::any_of(best.begin(), best.end(),
                        [&](Method* other) { return other->owner->isSubtypeOf(*interface); })) {
            continue;
        }
        std::erase_if(best, [&](Method* other) { return interface->isSubtypeOf(*other->owner); });
        best.push_back(method);
    }
    return best;
}

/// Null if there is none.
Method* selectDefault(Thread& thread, const Class& klass, const Signature& wanted) {
    std::vector<Method*> defaults = maximallySpecific(thread, klass, wanted);
    std::erase_if(defaults, [](Method* method) { return method->isAbstract(); });
    if (defaults.size() > 1) {
        std::sort(defaults.begin(), defaults.end(),
                  [](Method* a, Method* b) { return a->owner->serial < b->owner->serial; });
        std::string message = "Conflicting default methods:";
        for (const Method* method : defaults) {
            message += concat({" ", method->owner->name, ".", method->name});
        }
        throwIncompatibleChange(thread, message);
    }
    return defaults.empty() ? nullptr : defaults.front();
}

/// Searches the class and its superclasses, then the defaults.
Method* selectFrom(Thread& thread, const Class& start, const Method& resolved) {
    const Signature wanted = Signature::of(resolved);
    for (const Class* klass = &start; klass != nullptr; klass = klass->superclass) {
        Method* method = findInIndex(klass->methods, klass->methodIndex, wanted);
        if (method != nullptr && !method->isStatic() &&
            (!method->isPrivate() || method == &resolved)) {
            return method;
        }
    }
    return selectDefault(thread, start, wanted);
}

Method& selectThroughInterface(Thread& thread, Class& receiver, Method& method) {
    const Class& interface = *method.owner;
    Itable* itable = receiver.itableFor(interface);
    if (itable == nullptr) {
        throwIncompatibleChange(
            thread, concat({"Class ", receiver.javaName(),
                            " does not implement the requested interface ", interface.javaName()}));
    }
    Method* selected = selectFrom(thread, receiver, method);
    if (selected != nullptr && !selected->isPublic()) {
        throwJava(thread, "java/lang/IllegalAccessError", describeMethod(*selected));
    }
    if (selected == nullptr || selected->isAbstract()) {
        throwAbstractMethod(thread, receiver, method);
    }
    constrainLoaders(thread, *selected->owner, method);
    if (itable->methods == nullptr) {
        itable->methods =
            newMetadataArray<Method*>(thread.vm().memory(), interface.methods.size()).data();
    }
    return *(itable->methods[method.vtableIndex] = selected);
}

}  // namespace

Method& selectVirtual(Thread& thread, Class& receiver, Method& method) {
    if (Method* selected = receiver.trySelect(method)) {
        return *selected;
    }
    if (!method.owner->isInterface()) {
        throwAbstractMethod(thread, receiver, method);
    }
    return selectThroughInterface(thread, receiver, method);
}

Method& selectSpecial(Thread& thread, Class& from, Class& referenced, Method& method) {
    if (method.isConstructor()) {
        return method;
    }
    const bool isSuperCall =
        !referenced.isInterface() && &referenced != &from && from.isSubclassOf(referenced);
    const Class& start = isSuperCall ? *from.superclass : referenced;
    Method* selected = selectFrom(thread, start, method);
    if (selected == nullptr || selected->isAbstract()) {
        throwJava(thread, "java/lang/AbstractMethodError",
                  describeMethod(start, method.name, method.descriptor));
    }
    constrainLoaders(thread, from, *selected);
    return *selected;
}

}  // namespace rtjvm
