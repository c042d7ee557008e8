#pragma once

// The attributes that the VM and reflection read (JVMS 4.7). Each call decodes afresh, so a class
// pays nothing for those that nobody asks about. Annotations are passed on as bytes: see
// ClassFile::find. Indices are into the constant pool; 0 and empty names mean "none".

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "classfile/class_file.h"

namespace rtjvm::classfile {

struct BootstrapMethod {
    std::uint16_t methodHandle;
    std::vector<std::uint16_t> arguments;
};

struct InnerClass {
    std::uint16_t innerClass;
    /// 0 for a local or anonymous class.
    std::uint16_t outerClass;
    /// Nothing for an anonymous class.
    std::optional<std::string_view> simpleName;
    std::uint16_t flags;
};

struct EnclosingMethod {
    std::uint16_t enclosingClass;
    /// Empty inside an initialiser.
    NameAndType method;
};

struct RecordComponent {
    std::string_view name;
    std::string_view descriptor;
    Attributes attributes;
};

struct MethodParameter {
    /// Not checked by the parser: reflection reports a bad one.
    std::uint16_t nameIndex;
    std::uint16_t flags;
};

std::string_view sourceFile(const ClassFile& file);
/// The generic signature of the class, member or record component that has these attributes.
std::string_view signature(const ClassFile& file, Attributes attributes);
BootstrapMethod bootstrapMethod(const ClassFile& file, std::uint16_t bootstrapIndex);
std::vector<InnerClass> innerClasses(const ClassFile& file);
std::optional<EnclosingMethod> enclosingMethod(const ClassFile& file);
std::uint16_t nestHost(const ClassFile& file);
std::vector<std::uint16_t> nestMembers(const ClassFile& file);
/// Nothing unless the class is sealed.
std::optional<std::vector<std::uint16_t>> permittedSubclasses(const ClassFile& file);
/// Nothing unless the class has a Record attribute.
std::optional<std::vector<RecordComponent>> recordComponents(const ClassFile& file);

/// The initial value of a static field.
std::uint16_t constantValue(const ClassFile& file, const FieldInfo& field);

/// The classes of the `throws` clause.
std::vector<std::uint16_t> declaredExceptions(const ClassFile& file, const MethodInfo& method);
std::optional<std::vector<MethodParameter>> methodParameters(const ClassFile& file,
                                                             const MethodInfo& method);
/// -1 if it is not known.
int lineNumberAt(const ClassFile& file, const MethodInfo& method, std::uint32_t pc);
std::string_view localVariableName(const ClassFile& file, const Code& code, std::uint32_t slot,
                                   std::uint32_t pc);

struct Attribute {
    std::string_view name;
    Bytes contents;
};

/// Reads the attribute at which the reader stands.
Attribute readAttribute(ByteReader& reader, const ConstantPool& pool);
/// Moves the reader past a whole table.
void skipAttributes(ByteReader& reader, WorkMeter& meter);

}  // namespace rtjvm::classfile
