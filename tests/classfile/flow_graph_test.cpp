#include "assembly.h"

namespace rtjvm::classfile {
namespace {

using enum Opcode;

/// A line for each block: its pcs, the kinds of its slots, and its edges.
std::string draw(const FlowGraph& graph) {
    std::string text;
    for (const Block& block : graph.blocks) {
        text += join({std::to_string(block.startPc), "-", std::to_string(block.endPc), " "});
        for (const SlotKind kind : block.slots) {
            text += "?IFJD2RL"[static_cast<std::size_t>(kind)];
        }
        text += block.next != kNoBlock ? " next " + std::to_string(block.next) : "";
        for (const BlockId target : block.targets) {
            text += " to " + std::to_string(target);
        }
        for (const Catch& handler : block.handlers) {
            text += " catch " + std::to_string(handler.block);
        }
        text += block.isHandler ? " handler\n" : "\n";
    }
    return text;
}

void expectGraph(std::string_view signature, const Assemble& assemble, std::string_view expected) {
    const ClassFile file = classWith(signature, assemble);
    WorkMeter meter;
    EXPECT_EQ(draw(verifySoleMethod(file)), expected);
    EXPECT_EQ(draw(inferFlow(file, file.methods()[0], meter)), expected);
}

TEST(FlowGraph, HasTheReachableBlocksAndTheirSlots) {
    const auto assemble = [](MethodWriter& m) {
        const Label start = m.newLabel();
        const Label end = m.newLabel();
        const Label handler = m.newLabel();
        m.load('J', 1).bind(start).emit(kAconstNull).jump(kIfnull, end).pushInt(0).store('I', 0);
        m.bind(end).returnValue('J').emit(kNop);
        m.bind(handler).emit(kAthrow).addHandler(start, end, handler);
    };
    expectGraph("f(J)J", assemble,
                "0-2 LJ2 next 1\n"
                "2-6 LJ2J2 next 2 to 3 catch 4\n"
                "6-11 LJ2J2 next 3 catch 4\n"
                "11-12 ?J2J2\n"
                "13-14 LJ2L handler\n");
}

TEST(Subroutines, AreCopiedForEachCallerSoThatSlotsStayExact) {
    const auto assemble = [](MethodWriter& m) {
        const Label subroutine = m.newLabel();
        m.jump(kJsr, subroutine).pushInt(1).store('I', 0).jump(kJsr, subroutine);
        m.load('I', 0).returnValue('I').bind(subroutine).store('L', 1).ret(1);
    };
    expectGraph("(LCat;)I", assemble,
                "0-3 L? to 4\n"
                "3-8 L? next 2\n"
                "8-11 I? to 5\n"
                "11-14 I?\n"
                "14-16 L?R next 6\n"
                "14-16 I?R next 7\n"
                "16-18 LR to 1\n"
                "16-18 IR to 3\n");
}

TEST(Subroutines, MayNestAndReturnSeveralLevels) {
    expectVerified("(I)V", [](auto& m) {
        const Label outer = m.newLabel();
        const Label inner = m.newLabel();
        const Label far = m.newLabel();
        m.jump(kJsr, outer).jump(kJsr, outer).returnValue('V');
        m.bind(outer).store('L', 1).jump(kJsr, inner).ret(1);
        m.bind(inner).store('L', 2).load('I', 0).jump(kIfeq, far).ret(2).bind(far).ret(1);
    });
}

TEST(Subroutines, ThatAreLeftByAJumpDoNotMultiplyTheRest) {
    constexpr int kSubroutines = 100;
    const ClassFile file = classWith("(I)V", [](auto& m) {
        for (int slot = 1; slot <= kSubroutines; ++slot) {
            const Label subroutine = m.newLabel();
            const Label after = m.newLabel();
            m.jump(kJsr, subroutine).jump(kJsr, subroutine).jump(kGoto, after);
            m.bind(subroutine).store('L', slot % 50 + 1).load('I', 0).jump(kIfeq, after);
            m.ret(slot % 50 + 1).bind(after);
        }
        m.returnValue('V');
    });
    EXPECT_EQ(verifySoleMethod(file).blocks.size(), 9U * kSubroutines + 1);
}

TEST(Subroutines, CannotBeAbused) {
    const auto calling = [](const Assemble& afterwards, const Assemble& body) {
        return [=](MethodWriter& m) {
            const Label subroutine = m.newLabel();
            afterwards(m.jump(kJsr, subroutine));
            body(m.bind(subroutine));
        };
    };
    const auto leave = [](auto& m) { m.returnValue('V'); };
    const auto comeBack = [](auto& m) { m.store('L', 0).ret(0); };
    expectRefused("needs a return address", "(I)V", [](auto& m) { m.ret(0); });
    expectRefused("needs a return address", "()V", calling([](auto& m) { m.ret(0); }, comeBack));
    expectRefused("Bad local", "()V",
                  calling(leave, [](auto& m) { m.store('L', 0).load('L', 0); }));
    expectRefused("found a return address", "()V",
                  calling(leave, [](auto& m) { m.emit(kAthrow); }));
    expectRefused("version 51", "()V", calling(leave, comeBack), kJava7);
    expectRefused("Recursive", "()V", [](auto& m) {
        const Label subroutine = m.newLabel();
        m.jump(kJsr, subroutine).returnValue('V');
        m.bind(subroutine).store('L', 0).jump(kJsr, subroutine).ret(0);
    });
    expectRefused("falls off", "()V", [](auto& m) {
        const Label subroutine = m.newLabel();
        const Label call = m.newLabel();
        m.jump(kGoto, call).bind(subroutine).store('L', 0).ret(0);
        m.bind(call).jump(kJsr, subroutine).setLimits(1, 1);
    });
}

TEST(Subroutines, ThatNestExponentiallyAreRefusedAtTheLimit) {
    expectRefused("too complex", "()V", [](auto& m) {
        for (int level = 0; level < 40; ++level) {
            const Label deeper = m.newLabel();
            m.jump(kJsr, deeper).jump(kJsr, deeper);
            (level == 0 ? m.returnValue('V') : m.ret(level - 1)).bind(deeper).store('L', level);
        }
        m.ret(39);
    });
}

}  // namespace
}  // namespace rtjvm::classfile
