#include "classfile/instruction.h"

#include <string>
#include <string_view>

#include "classfile/constant_pool.h"
#include "classfile/descriptor.h"

namespace rtjvm::classfile {
namespace {

/// newarray's operands, from the lowest.
constexpr std::string_view kNewarrayElements = "ZCFDBSIJ";
constexpr int kFirstNewarrayOperand = 4;

std::int16_t readS2(const std::uint8_t* at) { return static_cast<std::int16_t>(readU2(at)); }
std::int32_t readS4(const std::uint8_t* at) { return static_cast<std::int32_t>(readU4(at)); }
std::int32_t signedByte(std::uint8_t byte) { return byte < 0x80 ? byte : byte - 0x100; }

/// Wraps round on overflow, into a pc that the verifier refuses.
std::int32_t targetFrom(std::uint32_t pc, std::int32_t offset) {
    return static_cast<std::int32_t>(pc + static_cast<std::uint32_t>(offset));
}

/// The words of a switch are aligned within the code.
std::uint32_t switchWordsAt(std::uint32_t pc) { return (pc + 4) & ~3U; }

/// Sets the instruction's length, and gives the bytes after its opcode.
const std::uint8_t* claimBytes(Bytes bytecode, Instruction& instruction, std::uint64_t length) {
    if (length > bytecode.size() - instruction.pc) [[unlikely]] {
        throwVerifyError({"The code ends in the middle of an instruction"});
    }
    instruction.length = static_cast<std::uint32_t>(length);
    return bytecode.data() + instruction.pc + 1;
}

const OpcodeInfo& infoOfByte(std::uint8_t byte) {
    if (byte >= kOpcodeCount) [[unlikely]] {
        throwVerifyError({"Unknown opcode ", std::to_string(byte)});
    }
    return kOpcodeTable[byte];
}

void decodeWide(Bytes bytecode, Instruction& instruction) {
    const std::uint8_t* at = claimBytes(bytecode, instruction, 4);
    const OpcodeInfo& info = infoOfByte(at[0]);
    instruction.opcode = info.opcode;
    instruction.operand = readU2(at + 1);
    if (info.format == Format::kIncrement) {
        instruction.extra = readS2(claimBytes(bytecode, instruction, 6) + 3);
    } else if (info.format != Format::kLocal) {
        throwVerifyError({"wide cannot modify ", info.name});
    }
}

void decodeSwitch(Bytes bytecode, Instruction& instruction) {
    const bool isDense = instruction.opcode == Opcode::kTableswitch;
    const std::uint32_t wordsPc = switchWordsAt(instruction.pc);
    const std::uint32_t headerLength = wordsPc - instruction.pc + (isDense ? 12 : 8);
    claimBytes(bytecode, instruction, headerLength);

    const std::uint8_t* words = &bytecode[wordsPc];
    const std::int64_t cases =
        isDense ? std::int64_t{readS4(words + 8)} - readS4(words + 4) + 1 : readS4(words + 4);
    if (cases < (isDense ? 1 : 0)) {
        throwVerifyError({"A switch has ", std::to_string(cases), " cases"});
    }
    claimBytes(bytecode, instruction, headerLength + cases * (isDense ? 4 : 8));
}

int slotsOfOperands(std::string_view letters) {
    int slots = 0;
    for (const char letter : letters) {
        slots += slotsOf(letter);
    }
    return slots;
}

StackEffect effectOfCall(std::string_view descriptor, bool hasReceiver) {
    return {parameterSlots(descriptor) + (hasReceiver ? 1 : 0), slotsOf(returnType(descriptor)[0])};
}

}  // namespace

Instruction decode(Bytes bytecode, std::uint32_t pc) {
    const OpcodeInfo& info = infoOfByte(bytecode[pc]);
    Instruction result{info.normalForm, pc, 1, info.impliedOperand, 0};
    const auto claim = [&](int length) { return claimBytes(bytecode, result, length); };
    switch (info.format) {
        case Format::kNone: break;
        case Format::kByte: result.operand = signedByte(*claim(2)); break;
        case Format::kShort: result.operand = readS2(claim(3)); break;
        case Format::kLocal:
        case Format::kNarrowConstant: result.operand = *claim(2); break;
        case Format::kConstant: result.operand = readU2(claim(3)); break;
        case Format::kBranch: result.operand = targetFrom(pc, readS2(claim(3))); break;
        case Format::kFarBranch: result.operand = targetFrom(pc, readS4(claim(5))); break;
        case Format::kIncrement:
            result.operand = *claim(3);
            result.extra = signedByte(bytecode[pc + 2]);
            break;
        case Format::kMultiArray:
            result.operand = readU2(claim(4));
            result.extra = bytecode[pc + 3];
            break;
        case Format::kLongCall:
            result.operand = readU2(claim(5));
            result.extra = readU2(&bytecode[pc + 3]);
            break;
        case Format::kTableSwitch:
        case Format::kLookupSwitch: decodeSwitch(bytecode, result); break;
        case Format::kWidened: decodeWide(bytecode, result); break;
    }
    return result;
}

// tableswitch:  default, low, high, then an offset for each key.
// lookupswitch: default, count, then a key and an offset for each case.
SwitchTable::SwitchTable(Bytes bytecode, const Instruction& instruction)
    : words_(&bytecode[switchWordsAt(instruction.pc)]),
      pc_(instruction.pc),
      isDense_(instruction.opcode == Opcode::kTableswitch),
      size_(isDense_ ? readU4(words_ + 8) - readU4(words_ + 4) + 1 : readU4(words_ + 4)) {}

std::int32_t SwitchTable::key(std::uint32_t index) const {
    return isDense_ ? static_cast<std::int32_t>(readU4(words_ + 4) + index)
                    : readS4(words_ + 8 + std::size_t{8} * index);
}

std::int32_t SwitchTable::target(std::uint32_t index) const {
    const std::size_t stride = isDense_ ? 4 : 8;
    return targetFrom(pc_, readS4(words_ + 12 + stride * index));
}

std::int32_t SwitchTable::defaultTarget() const { return targetFrom(pc_, readS4(words_)); }

char newarrayElement(std::int32_t operand) {
    const auto position = static_cast<std::size_t>(operand) - kFirstNewarrayOperand;
    return position < kNewarrayElements.size() ? kNewarrayElements[position] : '\0';
}

std::uint8_t newarrayOperand(char element) {
    return static_cast<std::uint8_t>(kNewarrayElements.find(element) + kFirstNewarrayOperand);
}

StackEffect stackEffect(const Instruction& instruction, const ConstantPool& pool) {
    const auto memberType = [&] { return pool.member(instruction.index()).descriptor; };
    switch (instruction.opcode) {
        case Opcode::kLdc: return {0, 1};
        case Opcode::kLdc2W: return {0, 2};
        case Opcode::kGetstatic: return {0, slotsOf(memberType()[0])};
        case Opcode::kPutstatic: return {slotsOf(memberType()[0]), 0};
        case Opcode::kGetfield: return {1, slotsOf(memberType()[0])};
        case Opcode::kPutfield: return {1 + slotsOf(memberType()[0]), 0};
        case Opcode::kInvokevirtual:
        case Opcode::kInvokespecial:
        case Opcode::kInvokeinterface: return effectOfCall(memberType(), true);
        case Opcode::kInvokestatic: return effectOfCall(memberType(), false);
        case Opcode::kInvokedynamic:
            return effectOfCall(pool.dynamic(instruction.index()).descriptor, false);
        case Opcode::kMultianewarray: return {instruction.extra, 1};
        default:
            return {slotsOfOperands(instruction.info().pops),
                    slotsOfOperands(instruction.info().pushes)};
    }
}

}  // namespace rtjvm::classfile
