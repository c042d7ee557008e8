#include "disassembler.h"

#include "classfile/descriptor.h"
#include "classfile/instruction.h"

namespace rtjvm::classfile {
namespace {

std::string describeConstant(const ConstantPool& pool, std::uint16_t index) {
    switch (pool.tag(index)) {
        case Tag::kString: return join({"\"", pool.string(index), "\""});
        case Tag::kClass: return std::string(pool.className(index));
        case Tag::kFieldref:
        case Tag::kMethodref:
        case Tag::kInterfaceMethodref: {
            const MemberRef member = pool.member(index);
            return join({member.className, ".", member.name, ":", member.descriptor});
        }
        default: return "#" + std::to_string(index);
    }
}

std::string describeCases(const SwitchTable& table) {
    std::string text;
    for (std::uint32_t index = 0; index < table.size(); ++index) {
        text += join(
            {std::to_string(table.key(index)), ": ", std::to_string(table.target(index)), ", "});
    }
    return text + "default: " + std::to_string(table.defaultTarget());
}

std::string describeOperands(const ConstantPool& pool, Bytes bytecode,
                             const Instruction& instruction) {
    const std::string extra = ", " + std::to_string(instruction.extra);
    switch (instruction.info().format) {
        case Format::kNone: return {};
        case Format::kByte: return std::string(primitiveName(newarrayElement(instruction.operand)));
        case Format::kIncrement: return std::to_string(instruction.operand) + extra;
        case Format::kNarrowConstant:
        case Format::kConstant:
        case Format::kLongCall: return describeConstant(pool, instruction.index());
        case Format::kMultiArray: return describeConstant(pool, instruction.index()) + extra;
        case Format::kTableSwitch:
        case Format::kLookupSwitch: return describeCases(SwitchTable(bytecode, instruction));
        default: return std::to_string(instruction.operand);
    }
}

}  // namespace

std::string disassemble(const ClassFile& file, const MethodInfo& method) {
    const Code code = file.codeOf(method);
    std::string text;
    for (std::uint32_t pc = 0; pc < code.bytecode.size();) {
        const Instruction instruction = decode(code.bytecode, pc);
        const std::string operands = describeOperands(file.pool(), code.bytecode, instruction);
        text += join({std::to_string(pc), ": ", instruction.info().name,
                      operands.empty() ? "" : " ", operands, "\n"});
        pc = instruction.nextPc();
    }
    return text;
}

}  // namespace rtjvm::classfile
