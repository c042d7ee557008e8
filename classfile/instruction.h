#pragma once

#include <cstdint>

#include "classfile/bytes.h"
#include "classfile/opcodes.h"

namespace rtjvm::classfile {

/// An instruction in its normal form. These never appear: wide; the load_n and store_n forms;
/// iconst_n and bipush, which become sipush; ldc_w; goto_w; jsr_w.
struct Instruction {
    Opcode opcode;
    std::uint32_t pc;
    std::uint32_t length;
    /// A local's slot, a constant's index, a branch target's pc, newarray's element type, or the
    /// value of sipush, lconst_n, fconst_n and dconst_n.
    std::int32_t operand;
    /// What iinc adds, multianewarray's dimensions, or the last two bytes of a Format::kLongCall.
    std::int32_t extra;

    [[nodiscard]] std::uint32_t nextPc() const { return pc + length; }
    /// The operand, as the index of a constant or a local.
    [[nodiscard]] std::uint16_t index() const { return static_cast<std::uint16_t>(operand); }
    [[nodiscard]] const OpcodeInfo& info() const { return infoOf(opcode); }
};

/// Throws ClassFileError for an unknown opcode, and for an instruction that the code cuts short.
Instruction decode(Bytes bytecode, std::uint32_t pc);

/// The cases of a decoded tableswitch or lookupswitch. In verified code their keys ascend.
class SwitchTable {
public:
    SwitchTable(Bytes bytecode, const Instruction& instruction);

    [[nodiscard]] std::uint32_t size() const { return size_; }
    [[nodiscard]] std::int32_t key(std::uint32_t index) const;
    [[nodiscard]] std::int32_t target(std::uint32_t index) const;
    [[nodiscard]] std::int32_t defaultTarget() const;

private:
    /// The first word after the padding.
    const std::uint8_t* words_;
    std::uint32_t pc_;
    bool isDense_;
    std::uint32_t size_;
};

/// The type that newarray's operand stands for, as one of ZCFDBSIJ; 0 if there is none.
char newarrayElement(std::int32_t operand);
/// The reverse of newarrayElement.
std::uint8_t newarrayOperand(char element);

/// Slots that an instruction takes from the stack and leaves on it.
struct StackEffect {
    int pops;
    int pushes;
};

class ConstantPool;
StackEffect stackEffect(const Instruction& instruction, const ConstantPool& pool);

}  // namespace rtjvm::classfile
