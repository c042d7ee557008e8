// The parser refuses a class file, or else everything in it can be read without a further error.

#include <optional>

#include "classfile/attributes.h"
#include "classfile/class_file.h"
#include "classfile/descriptor.h"
#include "classfile/error.h"
#include "classfile/modified_utf8.h"
#include "fuzzing.h"
#include "support/work.h"

namespace rtjvm::fuzzing {
namespace {

using namespace classfile;

void readConstant(const ClassFile& file, std::uint16_t index) {
    const ConstantPool& pool = file.pool();
    switch (pool.tag(index)) {
        case Tag::kString:
            for (std::string_view text = pool.string(index); !text.empty();) {
                takeUtf16Unit(text);
            }
            break;
        case Tag::kClass: sourceName(descriptorOfClass(pool.className(index))); break;
        case Tag::kFieldref: sourceName(pool.member(index).descriptor); break;
        case Tag::kMethodref:
        case Tag::kInterfaceMethodref: sourceParameters(pool.member(index).descriptor); break;
        case Tag::kMethodType: sourceName(returnType(pool.methodType(index))); break;
        case Tag::kMethodHandle:
            require(!pool.member(pool.methodHandle(index).memberIndex).name.empty(),
                    "a method handle names a member");
            break;
        case Tag::kDynamic:
        case Tag::kInvokeDynamic: {
            const BootstrapMethod method =
                bootstrapMethod(file, pool.dynamic(index).bootstrapIndex);
            require(pool.tag(method.methodHandle) == Tag::kMethodHandle,
                    "a bootstrap method is a method handle");
            for (const std::uint16_t argument : method.arguments) {
                require(!pool.loadedType(argument).empty(), "a bootstrap argument can be loaded");
            }
            break;
        }
        default: break;
    }
}

void requireClasses(const ClassFile& file, const std::vector<std::uint16_t>& indices) {
    for (const std::uint16_t index : indices) {
        require(file.pool().tag(index) == Tag::kClass, "a list of classes holds only classes");
    }
}

void readClassAttributes(const ClassFile& file) {
    sourceFile(file);
    signature(file, file.attributes());
    enclosingMethod(file);
    if (const std::uint16_t host = nestHost(file); host != 0) {
        requireClasses(file, {host});
    }
    for (const InnerClass& inner : innerClasses(file)) {
        requireClasses(file, {inner.innerClass});
    }
    requireClasses(file, nestMembers(file));
    if (const auto permitted = permittedSubclasses(file)) {
        requireClasses(file, *permitted);
    }
    if (const auto components = recordComponents(file)) {
        for (const RecordComponent& component : *components) {
            sourceName(component.descriptor);
            signature(file, component.attributes);
        }
    }
}

void readField(const ClassFile& file, const FieldInfo& field) {
    sourceName(file.descriptorOf(field));
    signature(file, field.attributes);
    const std::uint16_t value = constantValue(file, field);
    require(value == 0 || !file.pool().loadedType(value).empty(), "a field's value is a constant");
}

void readMethod(const ClassFile& file, const MethodInfo& method) {
    sourceParameters(file.descriptorOf(method));
    signature(file, method.attributes);
    requireClasses(file, declaredExceptions(file, method));
    methodParameters(file, method);
    if (const Code code = file.codeOf(method); !code.bytecode.empty()) {
        const auto lastPc = static_cast<std::uint32_t>(code.bytecode.size() - 1);
        lineNumberAt(file, method, lastPc);
        localVariableName(file, code, 1, lastPc);
    }
}

void test(Input input) {
    WorkMeter meter;
    std::optional<ClassFile> file;
    try {
        file.emplace(input, "Input", Trust::kUntrusted, meter);
    } catch (const ClassFileError& refusal) {
        require(*refusal.what() != '\0', "a refusal gives its cause");
        return;
    }
    for (std::uint16_t index = 1; index < file->pool().size(); ++index) {
        readConstant(*file, index);
    }
    readClassAttributes(*file);
    for (const FieldInfo& field : file->fields()) {
        readField(*file, field);
    }
    for (const MethodInfo& method : file->methods()) {
        readMethod(*file, method);
    }
}

}  // namespace
}  // namespace rtjvm::fuzzing

int main(int argc, char** argv) { return rtjvm::fuzzing::fuzz<rtjvm::fuzzing::test>(argc, argv); }
