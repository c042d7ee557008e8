#include "vm/access.h"

#include <algorithm>

#include "classfile/attributes.h"
#include "vm/exceptions.h"
#include "vm/loading/linkage_errors.h"
#include "vm/resolution.h"
#include "vm/thread.h"

namespace rtjvm {
namespace {

bool listsNestMember(const Class& host, const Class& klass) {
    if (host.file == nullptr || !host.isInSamePackageAs(klass)) {
        return false;
    }
    const auto members = classfile::nestMembers(*host.file);
    return std::any_of(members.begin(), members.end(), [&](std::uint16_t index) {
        return host.file->pool().className(index) == klass.name;
    });
}

Class& findNestHost(Thread& thread, Class& klass) {
    const std::uint16_t index = klass.file != nullptr ? classfile::nestHost(*klass.file) : 0;
    try {
        Class* host = index != 0 ? &resolveClass(thread, klass, index) : nullptr;
        return host != nullptr && listsNestMember(*host, klass) ? *host : klass;
    } catch (const JavaException&) {
        if (pendingExceptionIs(thread, "java/lang/VirtualMachineError")) {
            throw;
        }
        thread.takeException();
        return klass;
    }
}

bool canAccessProtected(const Class& from, const Class& referenced, const Member& member) {
    if (referenced.isArrayClass() && member.name == "clone") {
        return true;
    }
    return !from.isInterface() && from.isSubtypeOf(*member.owner) &&
           (member.isStatic() || from.isSubtypeOf(referenced) || referenced.isSubtypeOf(from));
}

}  // namespace

bool canAccessClass(const Class& from, const Class& target) {
    return target.isPublic() || from.isLibrary || from.isGenerated ||
           from.isInSamePackageAs(target);
}

void checkClassAccess(Thread& thread, const Class& from, const Class& target) {
    if (!canAccessClass(from, target)) {
        throwInaccessibleClass(thread, from, target);
    }
}

bool isKnownAccessible(const Class& from, const Class& referenced, const Member& member) {
    if (member.isPublic() || &from == member.owner || from.isLibrary || from.isGenerated) {
        return true;
    }
    if (member.isPrivate()) {
        return from.nestHost != nullptr && from.nestHost == member.owner->nestHost;
    }
    return from.isInSamePackageAs(*member.owner) ||
           (member.isProtected() && canAccessProtected(from, referenced, member));
}

bool canAccessMember(Thread& thread, Class& from, const Class& referenced, const Member& member) {
    return isKnownAccessible(from, referenced, member) ||
           (member.isPrivate() && &nestHostOf(thread, from) == &nestHostOf(thread, *member.owner));
}

Class& nestHostOf(Thread& thread, Class& klass) {
    if (klass.nestHost == nullptr) {
        klass.nestHost = &findNestHost(thread, klass);
    }
    return *klass.nestHost;
}

}  // namespace rtjvm
