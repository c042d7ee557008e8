#include "classfile/constant_pool.h"

#include <bit>
#include <string>

#include "support/work.h"

namespace rtjvm::classfile {
namespace {

constexpr Work kWorkPerPoolEntry = 3;

/// The size after the tag, for every kind of entry but Utf8.
std::size_t fixedEntrySize(Tag tag) {
    switch (tag) {
        case Tag::kClass:
        case Tag::kString:
        case Tag::kMethodType:
        case Tag::kModule:
        case Tag::kPackage: return 2;
        case Tag::kMethodHandle: return 3;
        case Tag::kInteger:
        case Tag::kFloat:
        case Tag::kFieldref:
        case Tag::kMethodref:
        case Tag::kInterfaceMethodref:
        case Tag::kNameAndType:
        case Tag::kDynamic:
        case Tag::kInvokeDynamic: return 4;
        case Tag::kLong:
        case Tag::kDouble: return 8;
        default: throwFormatError({"Unknown constant tag ", std::to_string(static_cast<int>(tag))});
    }
}

std::string_view describeTag(Tag tag) {
    switch (tag) {
        case Tag::kUtf8: return "a Utf8 entry";
        case Tag::kClass: return "a Class entry";
        case Tag::kMethodref: return "a field or method";
        case Tag::kNameAndType: return "a NameAndType entry";
        case Tag::kMethodHandle: return "a MethodHandle entry";
        default: return "a constant of the right type";
    }
}

std::uint64_t readU8(const std::uint8_t* at) {
    return std::uint64_t{readU4(at)} << 32 | readU4(at + 4);
}

}  // namespace

ConstantPool::ConstantPool(ByteReader& reader, WorkMeter& meter) : start_(reader.rest().data()) {
    offsets_.resize(reader.u2());
    for (std::size_t index = 1; index < offsets_.size(); ++index) {
        meter.charge(kWorkPerPoolEntry);
        offsets_[index] = static_cast<std::uint32_t>(reader.rest().data() - start_);
        const Tag kind{reader.u1()};
        reader.take(kind == Tag::kUtf8 ? reader.u2() : fixedEntrySize(kind));
        if (kind != Tag::kLong && kind != Tag::kDouble) {
            continue;
        }
        if (++index == offsets_.size()) {
            throwFormatError({"The last constant needs two entries of the constant pool"});
        }
    }
}

void ConstantPool::throwBadIndex(std::uint16_t index, Tag expected) {
    throwFormatError({"Invalid constant pool index ", std::to_string(index), ": expected ",
                      describeTag(expected)});
}

std::int32_t ConstantPool::intValue(std::uint16_t index) const {
    return static_cast<std::int32_t>(readU4(entry(index, Tag::kInteger)));
}

float ConstantPool::floatValue(std::uint16_t index) const {
    return std::bit_cast<float>(readU4(entry(index, Tag::kFloat)));
}

std::int64_t ConstantPool::longValue(std::uint16_t index) const {
    return static_cast<std::int64_t>(readU8(entry(index, Tag::kLong)));
}

double ConstantPool::doubleValue(std::uint16_t index) const {
    return std::bit_cast<double>(readU8(entry(index, Tag::kDouble)));
}

std::string_view ConstantPool::string(std::uint16_t index) const {
    return utf8(readU2(entry(index, Tag::kString)));
}

std::string_view ConstantPool::className(std::uint16_t index) const {
    return utf8(readU2(entry(index, Tag::kClass)));
}

NameAndType ConstantPool::nameAndType(std::uint16_t index) const {
    const std::uint8_t* at = entry(index, Tag::kNameAndType);
    return {utf8(readU2(at)), utf8(readU2(at + 2))};
}

MemberRef ConstantPool::member(std::uint16_t index) const {
    const Tag kind = tag(index);
    if (kind < Tag::kFieldref || kind > Tag::kInterfaceMethodref) {
        throwBadIndex(index, Tag::kMethodref);
    }
    const std::uint16_t classIndex = link(index, 0);
    const auto [name, descriptor] = nameAndType(link(index, 1));
    return {kind, classIndex, className(classIndex), name, descriptor};
}

MethodHandleRef ConstantPool::methodHandle(std::uint16_t index) const {
    const std::uint8_t* at = entry(index, Tag::kMethodHandle);
    return {ReferenceKind{at[0]}, readU2(at + 1)};
}

std::string_view ConstantPool::methodType(std::uint16_t index) const {
    return utf8(readU2(entry(index, Tag::kMethodType)));
}

DynamicRef ConstantPool::dynamic(std::uint16_t index) const {
    const Tag kind = tag(index) == Tag::kDynamic ? Tag::kDynamic : Tag::kInvokeDynamic;
    const std::uint8_t* at = entry(index, kind);
    const auto [name, descriptor] = nameAndType(readU2(at + 2));
    return {readU2(at), name, descriptor};
}

std::string_view ConstantPool::loadedType(std::uint16_t index) const {
    switch (tag(index)) {
        case Tag::kInteger: return "I";
        case Tag::kFloat: return "F";
        case Tag::kLong: return "J";
        case Tag::kDouble: return "D";
        case Tag::kString: return "Ljava/lang/String;";
        case Tag::kClass: return "Ljava/lang/Class;";
        case Tag::kMethodHandle: return "Ljava/lang/invoke/MethodHandle;";
        case Tag::kMethodType: return "Ljava/lang/invoke/MethodType;";
        case Tag::kDynamic: return dynamic(index).descriptor;
        default: return {};
    }
}

}  // namespace rtjvm::classfile
