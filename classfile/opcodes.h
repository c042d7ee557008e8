#pragma once

// The instruction set (JVMS 6.5). One table describes it for the decoder, the verifier and the
// assembler.

#include <array>
#include <cstddef>
#include <cstdint>

namespace rtjvm::classfile {

// clang-format off
enum class Opcode : std::uint8_t {
    kNop = 0, kAconstNull, kIconstM1, kIconst0, kIconst1, kIconst2, kIconst3, kIconst4, kIconst5,
    kLconst0, kLconst1, kFconst0, kFconst1, kFconst2, kDconst0, kDconst1, kBipush, kSipush, kLdc,
    kLdcW, kLdc2W,
    kIload = 21, kLload, kFload, kDload, kAload, kIload0, kIload1, kIload2, kIload3, kLload0,
    kLload1, kLload2, kLload3, kFload0, kFload1, kFload2, kFload3, kDload0, kDload1, kDload2,
    kDload3, kAload0, kAload1, kAload2, kAload3,
    kIaload = 46, kLaload, kFaload, kDaload, kAaload, kBaload, kCaload, kSaload,
    kIstore = 54, kLstore, kFstore, kDstore, kAstore, kIstore0, kIstore1, kIstore2, kIstore3,
    kLstore0, kLstore1, kLstore2, kLstore3, kFstore0, kFstore1, kFstore2, kFstore3, kDstore0,
    kDstore1, kDstore2, kDstore3, kAstore0, kAstore1, kAstore2, kAstore3,
    kIastore = 79, kLastore, kFastore, kDastore, kAastore, kBastore, kCastore, kSastore,
    kPop = 87, kPop2, kDup, kDupX1, kDupX2, kDup2, kDup2X1, kDup2X2, kSwap,
    kIadd = 96, kLadd, kFadd, kDadd, kIsub, kLsub, kFsub, kDsub, kImul, kLmul, kFmul, kDmul, kIdiv,
    kLdiv, kFdiv, kDdiv, kIrem, kLrem, kFrem, kDrem, kIneg, kLneg, kFneg, kDneg, kIshl, kLshl,
    kIshr, kLshr, kIushr, kLushr, kIand, kLand, kIor, kLor, kIxor, kLxor, kIinc,
    kI2l = 133, kI2f, kI2d, kL2i, kL2f, kL2d, kF2i, kF2l, kF2d, kD2i, kD2l, kD2f, kI2b, kI2c, kI2s,
    kLcmp = 148, kFcmpl, kFcmpg, kDcmpl, kDcmpg,
    kIfeq = 153, kIfne, kIflt, kIfge, kIfgt, kIfle, kIfIcmpeq, kIfIcmpne, kIfIcmplt, kIfIcmpge,
    kIfIcmpgt, kIfIcmple, kIfAcmpeq, kIfAcmpne,
    kGoto = 167, kJsr, kRet, kTableswitch, kLookupswitch, kIreturn, kLreturn, kFreturn, kDreturn,
    kAreturn, kReturn,
    kGetstatic = 178, kPutstatic, kGetfield, kPutfield, kInvokevirtual, kInvokespecial,
    kInvokestatic, kInvokeinterface, kInvokedynamic,
    kNew = 187, kNewarray, kAnewarray, kArraylength, kAthrow, kCheckcast, kInstanceof,
    kMonitorenter, kMonitorexit,
    kWide = 196, kMultianewarray, kIfnull, kIfnonnull, kGotoW, kJsrW,
};
// clang-format on

inline constexpr std::size_t kOpcodeCount = 202;

/// What follows the opcode.
enum class Format : std::uint8_t {
    kNone,
    kByte,
    kShort,
    kLocal,
    kIncrement,
    kNarrowConstant,
    kConstant,
    /// A constant, then two more bytes: invokeinterface and invokedynamic.
    kLongCall,
    kMultiArray,
    kBranch,
    kFarBranch,
    kTableSwitch,
    kLookupSwitch,
    /// Another instruction, with operands of twice the size.
    kWidened,
};

/// Where control goes, exceptions aside.
enum class Flow : std::uint8_t {
    kNext,
    /// To the target, or to the next instruction.
    kBranch,
    kJump,
    kSwitch,
    /// jsr.
    kCall,
    /// ret.
    kResume,
    /// The returns, and athrow.
    kExit,
};

/// The texts are held in place, so that the table needs no relocation at start-up.
struct OpcodeInfo {
    Opcode opcode;
    char name[16];
    Format format;
    /// The operands taken from the stack and the results left on it, deepest first. I, J, F, D and
    /// L are values, and R is a return address. Small letters are slots of any kind, which dup and
    /// its kin rearrange. "?" depends on the instruction's constant.
    char pops[5];
    char pushes[7];
    Flow flow;
    /// What decode reports: iload with the operand 2 for iload_2.
    Opcode normalForm;
    std::int8_t impliedOperand;
};

extern const std::array<OpcodeInfo, kOpcodeCount> kOpcodeTable;

inline const OpcodeInfo& infoOf(Opcode opcode) {
    return kOpcodeTable[static_cast<std::size_t>(opcode)];
}

/// Whether the opcode's number lies in a range, both ends included.
constexpr bool isBetween(Opcode opcode, Opcode first, Opcode last) {
    return opcode >= first && opcode <= last;
}

}  // namespace rtjvm::classfile
