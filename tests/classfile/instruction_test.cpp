#include "classfile/instruction.h"

#include <array>

#include "assembly.h"
#include "disassembler.h"

namespace rtjvm::classfile {
namespace {

using enum Opcode;

std::string listingOf(const Assemble& assemble) {
    const ClassFile file = classWith("()V", assemble);
    return disassemble(file, file.methods()[0]);
}

TEST(Decode, GivesShortAndWideFormsInTheirNormalForm) {
    EXPECT_EQ(listingOf([](MethodWriter& m) {
                  const Label start = m.newLabel();
                  m.bind(start).emit(kIconstM1).emit(kBipush).raw({0x80}).emit(kDstore3);
                  m.load('L', 300).increment(1, -2).increment(1, -300).pushString("hi");
                  m.newArray("Z").field(kGetfield, "A", "x", "I").jump(kGotoW, start);
              }),
              "0: sipush -1\n1: sipush -128\n3: dstore 3\n4: aload 300\n8: iinc 1, -2\n"
              "11: iinc 1, -300\n17: ldc \"hi\"\n20: newarray boolean\n22: getfield A.x:I\n"
              "25: goto 0\n");
}

TEST(Decode, ReadsSwitchesAtAnyAlignment) {
    EXPECT_EQ(listingOf([](MethodWriter& m) {
                  const Label start = m.newLabel();
                  const Label end = m.newLabel();
                  m.bind(start).switchOn(std::array{SwitchCase{-1, start}, SwitchCase{0, end}},
                                         end);
                  m.emit(kNop).emit(kNop).emit(kNop);
                  m.switchOn(std::array{SwitchCase{1, end}, SwitchCase{9, start}}, start);
                  m.bind(end).returnValue('V');
              }),
              "0: tableswitch -1: 0, 0: 52, default: 52\n24: nop\n25: nop\n26: nop\n"
              "27: lookupswitch 1: 52, 9: 0, default: 0\n52: return\n");
}

TEST(Decode, RefusesWhatIsNoInstruction) {
    const auto errorFor = [](std::vector<std::uint8_t> code) {
        return errorOf([&] { decode(code, 0); });
    };
    expectMention(errorFor({202}), "Unknown opcode 202");
    expectMention(errorFor({17, 0}), "middle of an instruction");
    expectMention(errorFor({196, 0, 0, 0}), "wide cannot modify nop");
    expectMention(errorFor({170, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 1}), "0 cases");
    expectMention(errorFor({170, 0, 0, 0, 0, 0, 0, 0, 0x80, 0, 0, 0, 0x7F, 0xFF, 0xFF, 0xFF}),
                  "middle of an instruction");
}

TEST(ClassWriter, WorksOutTheLimits) {
    const ClassFile file = classWith("(I)V", [](MethodWriter& m) {
        const Label other = m.newLabel();
        const Label both = m.newLabel();
        m.load('I', 0).jump(kIfeq, other).pushLong(1).jump(kGoto, both);
        m.bind(other).pushLong(2).bind(both).emit(kDup2).emit(kLadd).store('J', 4).returnValue('V');
    });
    const FlowGraph graph = verifySoleMethod(file);
    EXPECT_EQ(graph.code.maxStack, 4);
    EXPECT_EQ(graph.code.maxLocals, 6);
}

}  // namespace
}  // namespace rtjvm::classfile
