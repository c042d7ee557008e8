// What a class declares: its supertypes, fields and methods (JVMS 4.1, 4.5 and 4.6).

#include <bit>
#include <functional>

#include "classfile/descriptor.h"
#include "classfile/format/checks.h"
#include "classfile/names.h"
#include "support/work.h"

namespace rtjvm::classfile {
namespace {

constexpr Work kWorkPerDeclaration = 30;

/// `keyOf` gives the NameAndType of each of `count` declarations.
template <class KeyOf>
void refuseDuplicates(std::string_view kind, std::size_t count, WorkMeter& meter, KeyOf keyOf) {
    // A hash table, at most half full, of positions counted from 1.
    std::vector<std::uint16_t> seen(std::bit_ceil(2 * count));
    const std::hash<std::string_view> hash;
    for (std::size_t position = 0; position < count; ++position) {
        const NameAndType key = keyOf(position);
        for (std::size_t probe = hash(key.name) * 31 + hash(key.descriptor);; ++probe) {
            meter.charge(kWorkPerDeclaration +
                         workForBytes(key.name.size() + key.descriptor.size()));
            std::uint16_t& entry = seen[probe & (seen.size() - 1)];
            if (entry == 0) {
                entry = static_cast<std::uint16_t>(position + 1);
                break;
            }
            const NameAndType other = keyOf(entry - 1U);
            if (other.name == key.name && other.descriptor == key.descriptor) {
                throwFormatError({"Duplicate ", kind, " ", key.name,
                                  key.descriptor.empty() ? "" : ":", key.descriptor});
            }
        }
    }
}

template <class Info>
void refuseDuplicateMembers(std::string_view kind, const ClassFile& file,
                            std::span<const Info> members, WorkMeter& meter) {
    refuseDuplicates(kind, members.size(), meter, [&](std::size_t position) {
        return NameAndType{file.nameOf(members[position]), file.descriptorOf(members[position])};
    });
}

void refuseArrayClass(std::string_view role, std::string_view name) {
    if (name.starts_with('[')) {
        throwFormatError({"Bad ", role, " name ", name});
    }
}

void checkSupertypes(const ClassFile& file, WorkMeter& meter) {
    refuseArrayClass("class", file.name());
    refuseArrayClass("superclass", file.superName());
    if (file.isInterface() && file.superName() != kObjectName) {
        throwFormatError({"Interfaces must have java.lang.Object as superclass"});
    }
    refuseDuplicates("interface", file.interfaces().size(), meter, [&](std::size_t position) {
        refuseArrayClass("interface", file.interfaces()[position]);
        return NameAndType{file.interfaces()[position], {}};
    });
}

void checkParameters(const ClassFile& file, const MethodInfo& method) {
    const std::string_view name = file.nameOf(method);
    const int slots = parameterSlots(file.descriptorOf(method));
    if (slots + ((method.flags & kAccStatic) != 0 ? 0 : 1) > kMaxParameterSlots) {
        throwFormatError({"Method ", name, " has more than 255 slots of arguments"});
    }
    if (name == kInitializerName && slots != 0 && file.majorVersion() >= kJava7) {
        throwFormatError({"Method <clinit> cannot have parameters"});
    }
}

}  // namespace

void checkFormat(const ClassFile& file, WorkMeter& meter) {
    SpellingChecker spelling(file.pool(), meter);
    checkConstants(file, spelling, meter);
    checkClassFlags(file);
    checkSupertypes(file, meter);
    for (const FieldInfo& field : file.fields()) {
        meter.charge(kWorkPerDeclaration);
        spelling.checkField(field.nameIndex, field.descriptorIndex);
        checkFieldFlags(file, field);
    }
    for (const MethodInfo& method : file.methods()) {
        meter.charge(kWorkPerDeclaration + workForBytes(file.descriptorOf(method).size()));
        spelling.checkMethod(method.nameIndex, method.descriptorIndex);
        checkMethodFlags(file, method);
        checkParameters(file, method);
    }
    refuseDuplicateMembers("field", file, file.fields(), meter);
    refuseDuplicateMembers("method", file, file.methods(), meter);
    checkAttributes(file, spelling, meter);
}

}  // namespace rtjvm::classfile
