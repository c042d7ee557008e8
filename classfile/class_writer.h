#pragma once

// A small assembler, for the classes that the VM generates and for tests. It checks nothing but
// the format's size limits, past which it throws ClassFileError.
//
//     ClassWriter writer("Adder");
//     writer.addMethod(kAccStatic, "add", "(II)I")
//         .load('I', 0).load('I', 1).emit(Opcode::kIadd).returnValue('I');
//     std::vector<std::uint8_t> bytes = writer.finish();

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "classfile/class_file.h"
#include "classfile/writer/method_writer.h"
#include "classfile/writer/pool_writer.h"

namespace rtjvm::classfile {

class ClassWriter {
public:
    explicit ClassWriter(std::string_view name, std::string_view superName = "java/lang/Object",
                         std::uint16_t flags = kAccPublic | kAccSuper,
                         std::uint16_t majorVersion = kJava17);

    PoolWriter& pool() { return *pool_; }

    void addInterface(std::string_view name);
    /// `constantValue` is the index of a static field's initial value.
    void addField(std::uint16_t flags, std::string_view name, std::string_view descriptor,
                  std::uint16_t constantValue = 0);
    /// The result lives as long as this writer. A method without instructions gets no code.
    MethodWriter& addMethod(std::uint16_t flags, std::string_view name,
                            std::string_view descriptor);
    /// Gives the index that PoolWriter::dynamic takes.
    std::uint16_t addBootstrapMethod(std::uint16_t methodHandle,
                                     std::span<const std::uint16_t> arguments = {});
    void addAttribute(std::string_view name, Bytes contents);

    std::vector<std::uint8_t> finish();

private:
    /// On the heap, so that the methods' references to it survive a move.
    std::unique_ptr<PoolWriter> pool_;
    std::uint16_t majorVersion_;
    std::uint16_t flags_;
    std::uint16_t thisClass_;
    std::uint16_t superClass_;
    TableWriter interfaces_;
    TableWriter fields_;
    TableWriter bootstrapMethods_;
    TableWriter attributes_;
    std::vector<std::unique_ptr<MethodWriter>> methods_;
};

}  // namespace rtjvm::classfile
