#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "memarea/layout.h"
#include "memarea/ref.h"
#include "vm/member.h"

namespace rtjvm {

namespace classfile {
class ClassFile;
}

class InheritingLock;
class Loader;
class Thread;

enum class ClassState : std::uint8_t { kLinked, kInitializing, kInitialized, kFailed };

/// One interface of a class, with the methods that calls through it select.
struct Itable {
    Class* interface = nullptr;
    /// Indexed by Method::vtableIndex. The array and its entries are null until first needed.
    Method** methods = nullptr;
};

/// A class, interface, array class or primitive type. It lives as long as the VM, in the metadata
/// zone, so that an object's class word leads straight to it.
struct Class : Layout, AccessFlags {
    ClassState state = ClassState::kLinked;
    /// One of ZBCSIFJDV for a primitive type, otherwise L.
    char type = 'L';
    std::uint8_t dimensions = 0;
    /// Has no name that a loader knows.
    bool isHidden = false;
    /// Made by the VM. Its frames are left out of stack traces, and it may access any member.
    bool isGenerated = false;
    /// Defined by the boot loader, whose code is trusted.
    bool isLibrary = false;
    /// The number of superclasses.
    std::uint16_t depth = 0;
    ClassId classId{};
    /// The immortal object that holds the static fields, or null if there are none.
    Ref statics = kNull;
    /// The java.lang.Class, or null until mirrorOf has made it.
    Ref mirror = kNull;

    /// Object first, this class last, at `depth`.
    Class** ancestors = nullptr;
    /// Every superinterface, and an interface itself: a hash table that is at most half full.
    std::span<Itable> itables;
    std::span<Method*> vtable;

    /// As in class files: java/lang/String, [I, int.
    std::string_view name;
    Loader* loader = nullptr;
    /// Null for arrays and primitive types.
    const classfile::ClassFile* file = nullptr;
    /// The folder or jar of the class path that it came from, or what defineClass was told.
    std::string_view source;
    /// Object for interfaces and arrays; null for Object and primitive types.
    Class* superclass = nullptr;
    std::span<Class*> interfaces;
    /// For int[][] these are int[] and int. Null unless this is an array class.
    Class* component = nullptr;
    Class* element = nullptr;
    /// Null until arrayClassOf has made it.
    Class* arrayClass = nullptr;
    /// Null until nestHostOf has found it.
    Class* nestHost = nullptr;

    /// The declared members, in class-file order.
    std::span<Field> fields;
    std::span<Method> methods;
    /// Hash tables of positions in `fields` and `methods`, counted from 1.
    std::span<std::uint16_t> fieldIndex;
    std::span<std::uint16_t> methodIndex;
    /// What each constant-pool entry has resolved to. Null until the first resolution.
    std::uintptr_t* resolved = nullptr;
    /// While the state is kInitializing.
    Thread* initializer = nullptr;
    InheritingLock* initializationLock = nullptr;
    /// If this is the class of some class's `statics` object: that class.
    Class* staticsOf = nullptr;
    /// Where the last instance field ends; a subclass's fields may start here.
    std::uint32_t fieldsEnd = 0;
    /// Counts up from 1 in the order of loading.
    std::uint32_t serial = 0;

    [[nodiscard]] ClassId id() const { return classId; }
    [[nodiscard]] bool isInterface() const { return (flags & 0x0200) != 0; }
    [[nodiscard]] bool isArrayClass() const { return dimensions != 0; }
    [[nodiscard]] bool isPrimitive() const { return type != 'L'; }
    [[nodiscard]] bool isInitialized() const { return state == ClassState::kInitialized; }

    /// Constant time, for any two types.
    [[nodiscard]] bool isSubtypeOf(const Class& other) const {
        if (this == &other) {
            return true;
        }
        if (other.isInterface()) {
            return itableFor(other) != nullptr;
        }
        return other.isArrayClass() ? isSubtypeOfArray(other) : isSubclassOf(other);
    }

    /// The quicker test for an `other` that is known to be neither an interface nor an array.
    [[nodiscard]] bool isSubclassOf(const Class& other) const {
        return depth >= other.depth && ancestors[other.depth] == &other;
    }

    /// Null if this class does not implement the interface.
    [[nodiscard]] Itable* itableFor(const Class& interface) const {
        for (std::uint32_t probe = interface.serial;; ++probe) {
            Itable& entry = itables[probe & (itables.size() - 1)];
            if (entry.interface == &interface) {
                return &entry;
            }
            if (entry.interface == nullptr) {
                return nullptr;
            }
        }
    }

    /// What a virtual or interface call of `resolved` runs on an instance of this class, or null
    /// if selectVirtual must decide: on the first call through an interface, and for errors.
    [[nodiscard]] Method* trySelect(Method& method) const {
        if (method.vtableIndex == Method::kNotVirtual) {
            return &method;
        }
        if (!method.owner->isInterface()) {
            Method* selected = vtable[method.vtableIndex];
            return selected->isAbstract() ? nullptr : selected;
        }
        const Itable* itable = itableFor(*method.owner);
        return itable != nullptr && itable->methods != nullptr ? itable->methods[method.vtableIndex]
                                                               : nullptr;
    }

    [[nodiscard]] Method* declaredMethod(std::string_view methodName,
                                         std::string_view descriptor) const;
    [[nodiscard]] Field* declaredField(std::string_view fieldName,
                                       std::string_view descriptor) const;

    /// Look-up as in JVMS 5.4.3.2 to 5.4.3.4, through superclasses and superinterfaces.
    [[nodiscard]] Method* findMethod(std::string_view methodName,
                                     std::string_view descriptor) const;
    [[nodiscard]] Field* findField(std::string_view fieldName, std::string_view descriptor) const;

    /// The offset of a field, declared here or in a superclass, that the VM relies on. It searches
    /// linearly. Throws std::logic_error if the library does not match the VM.
    [[nodiscard]] std::uint32_t offsetOf(std::string_view fieldName) const;

    /// java/lang for java/lang/String and for its arrays.
    [[nodiscard]] std::string_view packageName() const;
    [[nodiscard]] bool isInSamePackageAs(const Class& other) const;
    /// As Class.getName gives it: java.lang.String, [Ljava.lang.String;, int.
    [[nodiscard]] std::string javaName() const;
    /// Ljava/lang/String;, [I, I.
    [[nodiscard]] std::string descriptor() const;

private:
    [[nodiscard]] bool isSubtypeOfArray(const Class& other) const;
};

}  // namespace rtjvm
