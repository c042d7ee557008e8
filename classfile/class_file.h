#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "classfile/access_flags.h"
#include "classfile/bytes.h"
#include "classfile/constant_pool.h"

namespace rtjvm::classfile {

/// Major versions of the class-file format.
inline constexpr std::uint16_t kJava1 = 45;
inline constexpr std::uint16_t kJava5 = 49;
inline constexpr std::uint16_t kJava6 = 50;
inline constexpr std::uint16_t kJava7 = 51;
inline constexpr std::uint16_t kJava8 = 52;
inline constexpr std::uint16_t kJava9 = 53;
inline constexpr std::uint16_t kJava11 = 55;
inline constexpr std::uint16_t kJava12 = 56;
inline constexpr std::uint16_t kJava16 = 60;
inline constexpr std::uint16_t kJava17 = 61;

/// The VM's own library and generated classes are trusted: reading them checks only bounds.
enum class Trust : std::uint8_t { kUntrusted, kTrusted };

/// Where a table of attributes starts in the class file. attributes.h reads them on demand.
enum class Attributes : std::uint32_t {};

struct MemberInfo {
    /// Without the bits that have no meaning. A class initialiser is always static.
    std::uint16_t flags = 0;
    std::uint16_t nameIndex = 0;
    std::uint16_t descriptorIndex = 0;
    Attributes attributes{};
};

struct FieldInfo : MemberInfo {};
struct MethodInfo : MemberInfo {};

struct ExceptionHandler {
    std::uint16_t startPc;
    std::uint16_t endPc;
    std::uint16_t handlerPc;
    /// The index of a Class entry, or 0 to catch everything.
    std::uint16_t catchType;
};

/// A method's Code attribute.
struct Code {
    std::uint16_t maxStack = 0;
    std::uint16_t maxLocals = 0;
    Bytes bytecode;
    Bytes exceptionTable;
    Attributes attributes{};

    [[nodiscard]] std::size_t handlerCount() const { return exceptionTable.size() / 8; }
    [[nodiscard]] ExceptionHandler handler(std::size_t index) const {
        const std::uint8_t* at = &exceptionTable[8 * index];
        return {readU2(at), readU2(at + 2), readU2(at + 4), readU2(at + 6)};
    }
};

/// An index over the bytes of one class file. Every view that it gives points into those bytes,
/// and stays valid when the ClassFile is moved.
class ClassFile {
public:
    /// Borrows the bytes. Throws ClassFileError. `label` names the file in such errors.
    ClassFile(Bytes bytes, std::string_view label, Trust trust, WorkMeter& meter);
    /// Owns the bytes.
    ClassFile(std::vector<std::uint8_t>&& bytes, std::string_view label, Trust trust,
              WorkMeter& meter);
    ClassFile(ClassFile&&) = default;
    ClassFile& operator=(ClassFile&&) = default;
    ClassFile(const ClassFile&) = delete;
    ClassFile& operator=(const ClassFile&) = delete;
    ~ClassFile() = default;

    [[nodiscard]] Bytes bytes() const { return bytes_; }
    [[nodiscard]] std::uint16_t majorVersion() const { return majorVersion_; }
    [[nodiscard]] const ConstantPool& pool() const { return pool_; }
    [[nodiscard]] std::uint16_t flags() const { return flags_; }
    [[nodiscard]] bool isInterface() const { return (flags_ & kAccInterface) != 0; }

    [[nodiscard]] std::string_view name() const { return name_; }
    /// Empty for java/lang/Object.
    [[nodiscard]] std::string_view superName() const { return superName_; }
    [[nodiscard]] std::span<const std::string_view> interfaces() const { return interfaces_; }
    [[nodiscard]] std::span<const FieldInfo> fields() const { return fields_; }
    [[nodiscard]] std::span<const MethodInfo> methods() const { return methods_; }
    [[nodiscard]] Attributes attributes() const { return attributes_; }

    [[nodiscard]] std::string_view nameOf(const MemberInfo& member) const {
        return pool_.utf8(member.nameIndex);
    }
    [[nodiscard]] std::string_view descriptorOf(const MemberInfo& member) const {
        return pool_.utf8(member.descriptorIndex);
    }

    /// Its bytecode is empty if the method is abstract or native.
    [[nodiscard]] Code codeOf(const MethodInfo& method) const;

    /// The contents of the first attribute with that name.
    [[nodiscard]] std::optional<Bytes> find(Attributes table, std::string_view attributeName) const;

    /// For a table that starts where the reader stands, somewhere in this file.
    [[nodiscard]] Attributes attributesAt(const ByteReader& reader) const;
    /// A reader that stands at the table's count.
    [[nodiscard]] ByteReader readerAt(Attributes table) const;

private:
    void parse(std::string_view label, Trust trust, WorkMeter& meter);
    void readVersion(ByteReader& reader, std::string_view label);
    void readHierarchy(ByteReader& reader, WorkMeter& meter);
    MemberInfo readMember(ByteReader& reader, WorkMeter& meter) const;
    void readMembers(ByteReader& reader, WorkMeter& meter);

    std::vector<std::uint8_t> owned_;
    Bytes bytes_;
    ConstantPool pool_;
    std::uint16_t majorVersion_ = 0;
    std::uint16_t flags_ = 0;
    Attributes attributes_{};
    std::string_view name_;
    std::string_view superName_;
    std::vector<std::string_view> interfaces_;
    std::vector<FieldInfo> fields_;
    std::vector<MethodInfo> methods_;
};

}  // namespace rtjvm::classfile
