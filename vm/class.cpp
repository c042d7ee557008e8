#include "vm/class.h"

#include <stdexcept>

#include "classfile/descriptor.h"
#include "support/text.h"
#include "vm/loading/hash_trie.h"
#include "vm/loading/member_index.h"

namespace rtjvm {
namespace {

/// Of the members that `declared` finds in the interfaces of `klass`, one that no other hides.
template <class Find>
auto mostSpecificInInterfaces(const Class& klass, Find declared) {
    decltype(declared(klass)) best = nullptr;
    for (const Itable& itable : klass.itables) {
        const auto found = itable.interface != nullptr ? declared(*itable.interface) : nullptr;
        if (found != nullptr && (best == nullptr || found->owner->isSubtypeOf(*best->owner))) {
            best = found;
        }
    }
    return best;
}

}  // namespace

std::uint32_t signatureHash(std::string_view name, std::string_view descriptor) {
    return (hashOfText(name) * 31) + hashOfText(descriptor);
}

Method* Class::declaredMethod(std::string_view methodName, std::string_view descriptor) const {
    return findInIndex(methods, methodIndex, Signature::of(methodName, descriptor));
}

Field* Class::declaredField(std::string_view fieldName, std::string_view descriptor) const {
    return findInIndex(fields, fieldIndex, Signature::of(fieldName, descriptor));
}

Method* Class::findMethod(std::string_view methodName, std::string_view descriptor) const {
    const Signature wanted = Signature::of(methodName, descriptor);
    for (const Class* klass = this; klass != nullptr; klass = klass->superclass) {
        Method* method = findInIndex(klass->methods, klass->methodIndex, wanted);
        // An interface sees only the public instance methods of Object.
        if (method != nullptr &&
            (klass == this || !isInterface() || (method->isPublic() && !method->isStatic()))) {
            return method;
        }
    }
    return mostSpecificInInterfaces(*this, [&](const Class& interface) {
        Method* method = findInIndex(interface.methods, interface.methodIndex, wanted);
        return method != nullptr && method->vtableIndex != Method::kNotVirtual ? method : nullptr;
    });
}

Field* Class::findField(std::string_view fieldName, std::string_view descriptor) const {
    const Signature wanted = Signature::of(fieldName, descriptor);
    const auto declared = [&](const Class& klass) {
        return findInIndex(klass.fields, klass.fieldIndex, wanted);
    };
    for (const Class* klass = this; klass != nullptr; klass = klass->superclass) {
        if (Field* field = declared(*klass)) {
            return field;
        }
        for (const Class* interface : klass->interfaces) {
            if (Field* field = mostSpecificInInterfaces(*interface, declared)) {
                return field;
            }
        }
    }
    return nullptr;
}

std::uint32_t Class::offsetOf(std::string_view fieldName) const {
    for (const Class* klass = this; klass != nullptr; klass = klass->superclass) {
        // A program's subclass may have a field of the same name.
        for (const Field& field : klass->fields) {
            if (klass->isLibrary && field.name == fieldName) {
                return field.offset;
            }
        }
    }
    throw std::logic_error(concat({"the class library lacks the field ", name, ".", fieldName}));
}

std::string_view Class::packageName() const {
    const std::string_view plain = isArrayClass() ? element->name : name;
    const std::size_t slash = plain.rfind('/');
    return plain.substr(0, slash == std::string_view::npos ? 0 : slash);
}

bool Class::isInSamePackageAs(const Class& other) const {
    return loader == other.loader && packageName() == other.packageName();
}

std::string Class::javaName() const {
    std::string dotted = classfile::dottedName(name);
    if (isArrayClass() ? element->isHidden : isHidden) {
        dotted[dotted.rfind('+')] = '/';
    }
    return dotted;
}

std::string Class::descriptor() const {
    return isPrimitive() ? std::string(1, type) : classfile::descriptorOfClass(name);
}

bool Class::isSubtypeOfArray(const Class& other) const {
    if (dimensions == other.dimensions) {
        return element->isSubtypeOf(*other.element);
    }
    // What is left of this class is then still an array, and all arrays have the same supertypes.
    return dimensions > other.dimensions && isSubtypeOf(*other.element);
}

}  // namespace rtjvm
