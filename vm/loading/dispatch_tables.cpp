// The tables behind subtype checks and virtual calls. A vtable holds only methods that classes
// declare. Calls of an interface's methods, default ones included, go through the itables, which
// selectVirtual fills on demand.

#include <algorithm>
#include <bit>
#include <string>
#include <vector>

#include "classfile/descriptor.h"
#include "support/text.h"
#include "vm/exceptions.h"
#include "vm/loading/linking.h"
#include "vm/loading/loader.h"
#include "vm/loading/member_index.h"
#include "vm/thread.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

bool takesPartInOverriding(const Method& method) {
    return !method.isStatic() && !method.isPrivate() && method.name[0] != '<';
}

/// JVMS 5.4.5. Overriding through a class in between follows, as that class's method has the slot.
bool canOverride(const Class& klass, const Method& inherited) {
    return inherited.isPublic() || inherited.isProtected() ||
           klass.isInSamePackageAs(*inherited.owner);
}

[[noreturn]] void throwOverridesFinal(Thread& thread, const Class& klass, const Method& inherited) {
    throwJava(thread, "java/lang/IncompatibleClassChangeError",
              concat({"class ", klass.javaName(), " overrides final method ",
                      inherited.owner->javaName(), ".", inherited.name, inherited.descriptor}));
}

void overrideInherited(Thread& thread, Class& klass, std::vector<Method*>& vtable) {
    for (std::size_t slot = 0; slot < vtable.size(); ++slot) {
        thread.charge(5);
        Method& inherited = *vtable[slot];
        Method* own = findInIndex(klass.methods, klass.methodIndex, Signature::of(inherited));
        if (own == nullptr || !takesPartInOverriding(*own) || !canOverride(klass, inherited)) {
            continue;
        }
        if (inherited.isFinal()) {
            throwOverridesFinal(thread, klass, inherited);
        }
        constrainLoaders(thread, klass, inherited);
        inherited.overridden = true;
        own->vtableIndex = static_cast<std::int32_t>(slot);
        vtable[slot] = own;
    }
}

/// Final methods get a slot too, so that an attempt to override one is seen.
void buildVtable(Thread& thread, Class& klass) {
    std::vector<Method*> vtable;
    if (klass.superclass != nullptr) {
        const std::span<Method*> inherited = klass.superclass->vtable;
        vtable.reserve(inherited.size() + klass.methods.size());
        vtable.assign(inherited.begin(), inherited.end());
        overrideInherited(thread, klass, vtable);
    }
    for (Method& method : klass.methods) {
        thread.charge(2);
        method.overridden = method.isAbstract();
        if (klass.isFinal() && !method.isAbstract()) {
            method.vtableIndex = Method::kNotVirtual;
        } else if (method.vtableIndex == Method::kNotVirtual && takesPartInOverriding(method)) {
            method.vtableIndex = static_cast<std::int32_t>(vtable.size());
            vtable.push_back(&method);
        }
    }
    klass.vtable = copyToMetadata<Method*>(thread.vm().memory(), vtable);
}

void numberInterfaceMethods(Thread& thread, Class& interface) {
    std::int32_t count = 0;
    for (Method& method : interface.methods) {
        thread.charge(2);
        if (takesPartInOverriding(method)) {
            method.vtableIndex = count++;
            method.overridden = true;
        }
    }
}

std::vector<Class*> allInterfaces(Thread& thread, Class& klass) {
    std::vector<Class*> all;
    all.reserve(16);
    const auto addThoseOf = [&](const Class& supertype) {
        for (const Itable& itable : supertype.itables) {
            thread.charge(10);
            if (itable.interface != nullptr) {
                all.push_back(itable.interface);
            }
        }
        if (all.size() > kMaxSuperinterfaces) {
            throwJava(thread, "java/lang/LinkageError",
                      concat({"class ", klass.javaName(), " has more than ",
                              std::to_string(kMaxSuperinterfaces), " superinterfaces"}));
        }
    };
    if (klass.isInterface()) {
        all.push_back(&klass);
    } else if (klass.superclass != nullptr) {
        addThoseOf(*klass.superclass);
    }
    for (const Class* interface : klass.interfaces) {
        addThoseOf(*interface);
    }
    std::sort(all.begin(), all.end(), [](Class* a, Class* b) { return a->serial < b->serial; });
    all.erase(std::unique(all.begin(), all.end()), all.end());
    return all;
}

}  // namespace

void linkAncestors(Memory& memory, Class& klass) {
    klass.depth = klass.superclass == nullptr ? 0 : klass.superclass->depth + 1;
    klass.ancestors = newMetadataArray<Class*>(memory, klass.depth + 1U).data();
    if (klass.superclass != nullptr) {
        std::copy_n(klass.superclass->ancestors, klass.depth, klass.ancestors);
    }
    klass.ancestors[klass.depth] = &klass;
}

std::span<Itable> newItables(Memory& memory, std::span<Class* const> interfaces) {
    const auto table = newMetadataArray<Itable>(memory, std::bit_ceil(2 * interfaces.size()));
    for (Class* interface : interfaces) {
        std::uint32_t probe = interface->serial;
        while (table[probe & (table.size() - 1)].interface != nullptr) {
            ++probe;
        }
        table[probe & (table.size() - 1)].interface = interface;
    }
    return table;
}

void linkDispatch(Thread& thread, Class& klass) {
    if (klass.isInterface()) {
        klass.vtable = klass.superclass->vtable;
        numberInterfaceMethods(thread, klass);
    } else {
        buildVtable(thread, klass);
    }
    klass.itables = newItables(thread.vm().memory(), allInterfaces(thread, klass));
}

}  // namespace rtjvm
