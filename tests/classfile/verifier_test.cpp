#include <array>

#include "assembly.h"

namespace rtjvm::classfile {
namespace {

using enum Opcode;

/// Leaves local 1 or local 2 on the stack, as the int in local 0 decides.
MethodWriter& pushEither(MethodWriter& m, char first = 'L', char second = 'L') {
    const Label other = m.newLabel();
    const Label both = m.newLabel();
    m.load('I', 0).jump(kIfeq, other).load(first, 1).jump(kGoto, both);
    return m.bind(other).load(second, 2).bind(both);
}

MethodWriter& construct(MethodWriter& m, std::string_view className) {
    return m.invoke(kInvokespecial, className, "<init>", "()V");
}

TEST(Verifier, NamesTheCauseAndThePlace) {
    expectRefused(
        "Bad type on operand stack: expected int, found java.lang.String "
        "(in app.Test.run()I at pc 3: ireturn)",
        "()I", [](auto& m) { m.pushString("text").returnValue('I'); });
}

TEST(Verifier, KeepsPrimitivesAndReferencesApart) {
    expectRefused("expected Cat, found int", "(I)LCat;",
                  [](auto& m) { m.load('I', 0).returnValue('L'); });
    expectRefused("Bad local", "(I)V", [](auto& m) { m.load('L', 0).returnValue('V'); });
    expectRefused("Bad local", "(LCat;)V", [](auto& m) { m.increment(0, 1).returnValue('V'); });
    expectRefused("Bad local", "()V", [](auto& m) { m.load('I', 0).returnValue('V'); });
    expectRefused("expected a reference", "(F)V", [](auto& m) { m.load('F', 0).store('L', 0); });
    expectRefused("Wrong return", "()J", [](auto& m) { m.pushInt(0).returnValue('I'); });
    expectRefused("Wrong return", "()I", [](auto& m) { m.returnValue('V'); });
    expectRefused("Mismatched stack types", "(IILCat;)V",
                  [](auto& m) { pushEither(m, 'I', 'L').returnValue('V'); });
}

TEST(Verifier, KeepsTheHalvesOfALongTogether) {
    for (const Opcode opcode : {kPop, kDup, kSwap, kDupX1, kDupX2}) {
        expectRefused("split", "(J)V",
                      [&](auto& m) { m.pushInt(0).load('J', 0).emit(opcode).returnValue('V'); });
    }
    for (const Opcode opcode : {kPop2, kDup2, kSwap, kDupX1, kDup2X1}) {
        expectRefused("split", "(J)V",
                      [&](auto& m) { m.load('J', 0).pushInt(0).emit(opcode).returnValue('V'); });
    }
    expectRefused("Bad local", "(J)V", [](auto& m) { m.pushInt(0).store('I', 1).load('J', 0); });
    expectVerified("(JD)J", [](auto& m) {
        m.load('J', 0).load('D', 2).emit(kDup2X2).emit(kPop2).returnValue('J');
    });
}

TEST(Verifier, HoldsTheFrameWithinItsLimits) {
    expectRefused("underflow", "()V", [](auto& m) { m.emit(kPop).returnValue('V'); });
    expectRefused("overflow", "()V", [](auto& m) { m.pushLong(0).setLimits(1, 0); });
    expectRefused("local variable number", "()V",
                  [](auto& m) { m.pushLong(0).store('J', 1).setLimits(2, 2); });
    expectRefused("stack height", "()V", [](auto& m) {
        const Label loop = m.newLabel();
        m.bind(loop).pushInt(0).jump(kGoto, loop).setLimits(9, 0);
    });
}

TEST(Verifier, KeepsControlWithinTheInstructions) {
    expectRefused("falls off", "()V", [](auto& m) { m.emit(kNop); });
    expectRefused("pc 1,", "()V", [](auto& m) { m.emit(kGoto).raw({0, 1}); });
    expectRefused("pc -1,", "()V", [](auto& m) { m.emit(kGoto).raw({0xFF, 0xFF}); });
    expectRefused("pc 3,", "()V", [](auto& m) { m.emit(kGoto).raw({0, 3}); });
    expectRefused("do not ascend", "(I)V", [](auto& m) {
        const Label end = m.newLabel();
        m.load('I', 0).switchOn(std::array{SwitchCase{5, end}, SwitchCase{5, end}}, end);
        m.bind(end).returnValue('V');
    });
}

TEST(Verifier, ChecksEveryClassThatAValueMayHave) {
    const auto returnEither = [](auto& m) { pushEither(m).returnValue('L'); };
    expectVerified("(ILCat;LDog;)LAnimal;", returnEither);
    expectVerified("(ILCat;Ljava/lang/Object;)LPet;", returnEither);
    expectVerified("(I[LCat;[LDog;)[LAnimal;", returnEither);
    expectVerified("(I[I[LDog;)Ljava/lang/Cloneable;", returnEither);
    expectRefused("found Cat or Dog", "(ILCat;LDog;)LCat;", returnEither);
    expectRefused("expected Animal", "(ILCat;Ljava/lang/Object;)LAnimal;", returnEither);
    expectRefused("expected Pet", "(I[I[I)LPet;", returnEither);
    expectRefused("expected java.lang.Object[]", "(I[I[I)[Ljava/lang/Object;", returnEither);
}

TEST(Verifier, LoadsNothingWherePathsMeet) {
    const ClassFile file = classWith("(ILCat;LDog;)Ljava/lang/Object;",
                                     [](auto& m) { pushEither(m).returnValue('L'); });
    ToyHierarchy oracle;
    WorkMeter meter;
    verify(file, file.methods()[0], oracle, meter);
    EXPECT_EQ(oracle.questions, 0);
}

TEST(Verifier, MatchesArraysToTheirInstructions) {
    const auto loadFromEither = [](char element) {
        return [=](auto& m) { pushEither(m).pushInt(0).arrayLoad(element).returnValue(element); };
    };
    expectVerified("(I[Z[B)B", loadFromEither('B'));
    expectVerified("(I[LCat;[LDog;)LAnimal;", loadFromEither('L'));
    expectRefused("expected Cat", "(I[LCat;[LDog;)LCat;", loadFromEither('L'));
    expectRefused("array of references", "(I[LCat;[I)LCat;", loadFromEither('L'));
    expectRefused("expected an array", "(I[I[F)I", loadFromEither('I'));
    expectRefused("expected an array", "(LI;)V",
                  [](auto& m) { m.load('L', 0).emit(kArraylength); });
    expectRefused("dimensions", "()V",
                  [](auto& m) { m.pushInt(1).pushInt(1).newMultiArray("[I", 2); });
    expectRefused("255 dimensions", "()V",
                  [](auto& m) { m.pushInt(1).newArray(std::string(255, '[') + "I"); });
}

TEST(Verifier, ChecksReceiversAndArguments) {
    expectRefused("expected Cat, found Dog", "(LDog;)V",
                  [](auto& m) { m.load('L', 0).field(kGetfield, "Cat", "lives", "I"); });
    expectRefused("expected long, found double", "(D)V",
                  [](auto& m) { m.load('D', 0).invoke(kInvokestatic, "A", "f", "(J)V"); });
    expectRefused("expected int, found half", "(J)V", [](auto& m) {
        m.load('J', 0).pushInt(0).invoke(kInvokestatic, "A", "f", "(II)V");
    });
    expectRefused("expected java.lang.Throwable", "(LCat;)V",
                  [](auto& m) { m.load('L', 0).emit(kAthrow); });
    expectRefused("Bad invokespecial", "f()V",
                  [](auto& m) { m.load('L', 0).invoke(kInvokespecial, "Cat", "f", "()V"); });
    expectRefused("expected app.Test", "f(Llib/Base;)V",
                  [](auto& m) { m.load('L', 1).invoke(kInvokespecial, "lib/Base", "f", "()V"); });
    expectRefused("Illegal call to <init>", "f()V",
                  [](auto& m) { m.load('L', 0).invoke(kInvokevirtual, "A", "<init>", "()V"); });
    expectRefused("wrong kind of member", "()V",
                  [](auto& m) { m.invoke(kInvokestatic, "Pet", "f", "()V", true); });
    expectRefused("cannot load constant", "()V", [](auto& m) { m.pushConstant(1); });
}

TEST(Verifier, AllowsProtectedMembersOnOwnInstancesOnly) {
    const auto readGuarded = [](auto& m) {
        m.load('L', 0).field(kGetfield, "lib/Base", "guarded", "I").returnValue('I');
    };
    expectVerified("(Lapp/Child;)I", readGuarded);
    expectRefused("protected", "(Llib/Base;)I", readGuarded);
    const auto clone = [](auto& m) {
        m.load('L', 0).invoke(kInvokevirtual, "java/lang/Object", "clone", "()Ljava/lang/Object;");
        m.returnValue('V');
    };
    expectVerified("([I)V", clone);
    expectRefused("protected", "(LCat;)V", clone);
    expectRefused("protected", "()V", [](auto& m) {
        m.withClass(kNew, "lib/Base")
            .pushInt(0)
            .invoke(kInvokespecial, "lib/Base", "<init>", "(Z)V");
    });
}

TEST(Verifier, LetsNobodyUseAnUninitializedObject) {
    expectVerified("()LCat;", [](auto& m) {
        construct(m.withClass(kNew, "Cat").emit(kDup).store('L', 0), "Cat");
        m.load('L', 0).returnValue('L');
    });
    expectRefused("uninitialized", "()LCat;",
                  [](auto& m) { m.withClass(kNew, "Cat").returnValue('L'); });
    expectRefused("uninitialized", "()V",
                  [](auto& m) { m.withClass(kNew, "Cat").withClass(kCheckcast, "Cat"); });
    expectRefused("cannot initialize", "()V",
                  [](auto& m) { construct(m.withClass(kNew, "Cat"), "Animal"); });
    expectRefused("expected an uninitialized object", "()V", [](auto& m) {
        construct(construct(m.withClass(kNew, "Cat").emit(kDup), "Cat"), "Cat");
    });
    expectRefused("uninitialized", "()LCat;", [](auto& m) {
        construct(m.withClass(kNew, "Cat").withClass(kNew, "Cat"), "Cat").returnValue('L');
    });
}

TEST(Verifier, MakesConstructorsCallAnother) {
    expectVerified("<init>()V", [](auto& m) {
        m.load('L', 0).pushInt(1).field(kPutfield, "app/Test", "own", "I");
        construct(m.load('L', 0), "lib/Base").returnValue('V');
    });
    expectRefused("must call super()", "<init>()V", [](auto& m) { m.returnValue('V'); });
    expectRefused("cannot initialize", "<init>()V",
                  [](auto& m) { construct(m.load('L', 0), "java/lang/Object"); });
    expectRefused("uninitialized this", "<init>()V", [](auto& m) {
        m.load('L', 0).pushInt(1).field(kPutfield, "app/Test", "inherited", "I");
    });
    expectRefused("must call super()", "<init>(I)V", [](auto& m) {
        const Label end = m.newLabel();
        construct(m.load('I', 1).jump(kIfeq, end).load('L', 0), "lib/Base");
        m.bind(end).returnValue('V');
    });
}

/// Makes `body` a try block whose handler, for any exception, is the code that follows.
MethodWriter& guard(MethodWriter& m, const Assemble& body, std::string_view className = {}) {
    const Label start = m.newLabel();
    const Label end = m.newLabel();
    const Label handler = m.newLabel();
    body(m.bind(start));
    return m.bind(end).returnValue('V').bind(handler).addHandler(start, end, handler, className);
}

TEST(Verifier, GivesHandlersEveryStateOfTheirRange) {
    expectRefused("Bad local", "(LCat;)V", [](auto& m) {
        guard(m, [](auto& b) { b.pushInt(1).store('I', 0).emit(kAconstNull).store('L', 0); });
        m.load('L', 0);
    });
    expectVerified("(LCat;)V", [](auto& m) {
        guard(m, [](auto& b) { b.pushInt(1).store('I', 0); }).load('L', 0).returnValue('V');
    });
    expectRefused("not a subclass of Throwable", "()V",
                  [](auto& m) { guard(m, [](auto& b) { b.emit(kNop); }, "Cat").returnValue('V'); });
}

TEST(Verifier, DiscardsAnObjectWhoseConstructorThrew) {
    const auto callSuper = [](auto& b) { construct(b.load('L', 0), "lib/Base"); };
    expectRefused("must call super()", "<init>()V",
                  [&](auto& m) { guard(m, callSuper).returnValue('V'); });
    expectRefused("Bad local", "<init>()V", [&](auto& m) { guard(m, callSuper).load('L', 0); });
}

/// A loop that moves a type along a chain of locals, one place in each round of the analysis.
void shiftAlongLocals(MethodWriter& m, int locals) {
    for (int slot = 1; slot <= locals; ++slot) {
        m.emit(kAconstNull).store('L', slot);
    }
    const Label loop = m.newLabel();
    guard(m.bind(loop), [&](auto& b) {
        for (int slot = locals; slot > 0; --slot) {
            b.load('L', slot - 1).store('L', slot);
        }
        b.jump(kGotoW, loop);
    });
    m.emit(kAthrow);
}

TEST(Verifier, LimitsItsWorkAndMemory) {
    expectVerified("(LCat;)V", [](auto& m) { shiftAlongLocals(m, 1000); });
    expectRefused("work limit", "(LCat;)V", [](auto& m) {
        shiftAlongLocals(m, 4000);
        m.setLimits(2, 65535);
    });
    expectRefused("memory limit", "()V", [](auto& m) {
        for (int block = 0; block < 300; ++block) {
            m.emit(kGoto).raw({0, 3});
        }
        m.returnValue('V').setLimits(0, 65535);
    });
}

}  // namespace
}  // namespace rtjvm::classfile
