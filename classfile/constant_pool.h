#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "classfile/bytes.h"

namespace rtjvm {
class WorkMeter;
}

namespace rtjvm::classfile {

enum class Tag : std::uint8_t {
    /// Index 0, an index past the end, or the one after a long or a double.
    kInvalid = 0,
    kUtf8 = 1,
    kInteger = 3,
    kFloat = 4,
    kLong = 5,
    kDouble = 6,
    kClass = 7,
    kString = 8,
    kFieldref = 9,
    kMethodref = 10,
    kInterfaceMethodref = 11,
    kNameAndType = 12,
    kMethodHandle = 15,
    kMethodType = 16,
    kDynamic = 17,
    kInvokeDynamic = 18,
    kModule = 19,
    kPackage = 20,
};

/// What a method handle does (JVMS 5.4.3.5).
enum class ReferenceKind : std::uint8_t {
    kGetField = 1,
    kGetStatic,
    kPutField,
    kPutStatic,
    kInvokeVirtual,
    kInvokeStatic,
    kInvokeSpecial,
    kNewInvokeSpecial,
    kInvokeInterface,
};

struct NameAndType {
    std::string_view name;
    std::string_view descriptor;
};

/// A Fieldref, Methodref or InterfaceMethodref.
struct MemberRef {
    Tag tag;
    std::uint16_t classIndex;
    std::string_view className;
    std::string_view name;
    std::string_view descriptor;
};

struct MethodHandleRef {
    ReferenceKind kind;
    std::uint16_t memberIndex;
};

/// A Dynamic or InvokeDynamic entry.
struct DynamicRef {
    std::uint16_t bootstrapIndex;
    std::string_view name;
    std::string_view descriptor;
};

/// Reads entries straight from the class file's bytes. Text is modified UTF-8. An accessor throws
/// ClassFileError if the index is not that of an entry of its kind.
class ConstantPool {
public:
    ConstantPool() = default;
    /// Notes where each entry is, and leaves the reader after the last.
    ConstantPool(ByteReader& reader, WorkMeter& meter);

    /// One more than the highest index.
    [[nodiscard]] std::uint16_t size() const { return static_cast<std::uint16_t>(offsets_.size()); }

    [[nodiscard]] Tag tag(std::uint16_t index) const {
        return index < offsets_.size() && offsets_[index] != 0 ? Tag{start_[offsets_[index]]}
                                                               : Tag::kInvalid;
    }

    [[nodiscard]] std::string_view utf8(std::uint16_t index) const {
        const std::uint8_t* at = entry(index, Tag::kUtf8);
        return {reinterpret_cast<const char*>(at + 2), readU2(at)};
    }

    [[nodiscard]] std::int32_t intValue(std::uint16_t index) const;
    [[nodiscard]] float floatValue(std::uint16_t index) const;
    [[nodiscard]] std::int64_t longValue(std::uint16_t index) const;
    [[nodiscard]] double doubleValue(std::uint16_t index) const;
    [[nodiscard]] std::string_view string(std::uint16_t index) const;
    /// java/lang/String, or the descriptor of an array class.
    [[nodiscard]] std::string_view className(std::uint16_t index) const;
    [[nodiscard]] NameAndType nameAndType(std::uint16_t index) const;
    [[nodiscard]] MemberRef member(std::uint16_t index) const;
    [[nodiscard]] MethodHandleRef methodHandle(std::uint16_t index) const;
    [[nodiscard]] std::string_view methodType(std::uint16_t index) const;
    [[nodiscard]] DynamicRef dynamic(std::uint16_t index) const;

    /// The first (0) or second (1) index that an existing entry holds, such as a Fieldref's class.
    [[nodiscard]] std::uint16_t link(std::uint16_t index, std::size_t position) const {
        return readU2(start_ + offsets_[index] + 1 + 2 * position);
    }

    /// The field descriptor of what `ldc` pushes for this entry; empty if it cannot be loaded.
    [[nodiscard]] std::string_view loadedType(std::uint16_t index) const;

private:
    /// The bytes after the tag.
    [[nodiscard]] const std::uint8_t* entry(std::uint16_t index, Tag expected) const {
        if (tag(index) != expected) [[unlikely]] {
            throwBadIndex(index, expected);
        }
        return start_ + offsets_[index] + 1;
    }

    [[noreturn]] static void throwBadIndex(std::uint16_t index, Tag expected);

    const std::uint8_t* start_ = nullptr;
    /// Of each entry's tag from `start_`, or 0 where there is no entry.
    std::vector<std::uint32_t> offsets_;
};

}  // namespace rtjvm::classfile
