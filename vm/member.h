#pragma once

#include <cstdint>
#include <string_view>

namespace rtjvm {

namespace classfile {
struct FieldInfo;
struct MethodInfo;
}  // namespace classfile

struct Class;

/// The flags that classes, fields and methods have in common, as in the class file.
struct AccessFlags {
    std::uint16_t flags = 0;

    [[nodiscard]] bool isPublic() const { return (flags & 0x0001) != 0; }
    [[nodiscard]] bool isPrivate() const { return (flags & 0x0002) != 0; }
    [[nodiscard]] bool isProtected() const { return (flags & 0x0004) != 0; }
    [[nodiscard]] bool isStatic() const { return (flags & 0x0008) != 0; }
    [[nodiscard]] bool isFinal() const { return (flags & 0x0010) != 0; }
    [[nodiscard]] bool isAbstract() const { return (flags & 0x0400) != 0; }
    [[nodiscard]] bool isSynthetic() const { return (flags & 0x1000) != 0; }
};

struct Member : AccessFlags {
    /// Of the name and descriptor together; see signatureHash.
    std::uint32_t hash = 0;
    Class* owner = nullptr;
    std::string_view name;
    std::string_view descriptor;
};

struct Field : Member {
    const classfile::FieldInfo* info = nullptr;
    /// In bytes from the body of an instance or, for a static field, of `owner->statics`.
    std::uint32_t offset = 0;
    /// One of ZBCSIFJD, or L for any reference, arrays included.
    char type = 0;

    [[nodiscard]] bool isReference() const { return type == 'L'; }
};

struct Method : Member {
    static constexpr std::int32_t kNotVirtual = -1;

    /// The engine's own: this method's translation for heap-using and for no-heap threads.
    void* code[2] = {};
    const classfile::MethodInfo* info = nullptr;
    /// The place in the vtable or, for an interface's method, in the itable. kNotVirtual for a
    /// method that a call always reaches directly.
    std::int32_t vtableIndex = kNotVirtual;
    /// The receiver included.
    std::uint16_t argumentSlots = 0;
    /// One of ZBCSIFJDV, or L for any reference.
    char returnType = 0;
    /// False as long as a virtual call of this method can reach no other. Loading a subclass may
    /// set it. It is set from the start for abstract methods and for an interface's virtual ones.
    bool overridden = false;

    [[nodiscard]] bool isSynchronized() const { return (flags & 0x0020) != 0; }
    [[nodiscard]] bool isVarargs() const { return (flags & 0x0080) != 0; }
    [[nodiscard]] bool isNative() const { return (flags & 0x0100) != 0; }
    [[nodiscard]] bool isConstructor() const { return name == "<init>"; }
};

std::uint32_t signatureHash(std::string_view name, std::string_view descriptor);

}  // namespace rtjvm
