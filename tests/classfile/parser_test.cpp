#include <algorithm>
#include <array>

#include "assembly.h"
#include "classfile/attributes.h"

namespace rtjvm::classfile {
namespace {

std::vector<std::uint8_t> numbers(std::initializer_list<std::uint16_t> values) {
    std::vector<std::uint8_t> bytes;
    for (const std::uint16_t value : values) {
        appendU2(bytes, value);
    }
    return bytes;
}

std::vector<std::uint8_t> sampleClass() {
    ClassWriter writer("app/Point", "app/Shape");
    PoolWriter& pool = writer.pool();
    writer.addInterface("java/io/Serializable");
    writer.addField(kAccStatic, "far", "J", pool.longValue(-5'000'000'000));
    writer.addMethod(kAccNative, "draw", "()V")
        .addAttribute("Exceptions", numbers({1, pool.className("java/io/IOException")}));
    writer.addMethod(kAccStatic, "half", "()D")
        .pushDouble(0.5)
        .returnValue('D')
        .addCodeAttribute("LineNumberTable", numbers({1, 3, 11}))
        .addCodeAttribute("LineNumberTable", numbers({1, 0, 10}));
    writer.addAttribute("SourceFile", numbers({pool.utf8("Point.java")}));
    writer.addAttribute("NestHost", numbers({pool.className("app/Shape")}));
    writer.addAttribute("Record", numbers({1, pool.utf8("x"), pool.utf8("I"), 0}));
    const std::uint16_t handle = pool.methodHandle(
        ReferenceKind::kInvokeStatic, pool.member(Tag::kMethodref, "app/Point", "half", "()D"));
    writer.addBootstrapMethod(handle, std::array{pool.intValue(1), pool.intValue(2)});
    writer.addBootstrapMethod(handle, std::array{pool.string("second")});
    return writer.finish();
}

void expectMalformed(std::string_view cause, const std::function<void(ClassWriter&)>& build,
                     std::uint16_t flags = kAccPublic, std::uint16_t version = kJava17) {
    ClassWriter writer("Test", "java/lang/Object", flags, version);
    build(writer);
    const std::string error = errorOf([&] { parse(writer.finish()); });
    expectMention(error, "java/lang/ClassFormatError");
    expectMention(error, cause);
    expectMention(error, "class file Test");
}

std::string errorAtVersion(std::uint16_t major, std::uint8_t minorBytes = 0) {
    auto bytes = ClassWriter("Test", "java/lang/Object", kAccPublic, major).finish();
    bytes[4] = bytes[5] = minorBytes;
    return errorOf([&] { parse(bytes); });
}

TEST(Parser, ReadsWhatTheWriterWrote) {
    const ClassFile file = parse(sampleClass());
    EXPECT_EQ(file.name(), "app/Point");
    EXPECT_EQ(file.superName(), "app/Shape");
    ASSERT_EQ(file.interfaces().size(), 1U);
    EXPECT_EQ(file.interfaces()[0], "java/io/Serializable");
    EXPECT_EQ(file.pool().longValue(constantValue(file, file.fields()[0])), -5'000'000'000);
    EXPECT_TRUE(file.codeOf(file.methods()[0]).bytecode.empty());
    EXPECT_EQ(file.codeOf(file.methods()[1]).maxStack, 2);
}

TEST(Parser, ReadsAttributesOnDemand) {
    const ClassFile file = parse(sampleClass());
    const ConstantPool& pool = file.pool();
    EXPECT_EQ(sourceFile(file), "Point.java");
    EXPECT_EQ(pool.className(nestHost(file)), "app/Shape");
    EXPECT_EQ(pool.className(declaredExceptions(file, file.methods()[0]).at(0)),
              "java/io/IOException");
    EXPECT_EQ(pool.string(bootstrapMethod(file, 1).arguments.at(0)), "second");
    EXPECT_EQ(recordComponents(file).value().at(0).name, "x");
    EXPECT_FALSE(permittedSubclasses(file));
    EXPECT_EQ(lineNumberAt(file, file.methods()[1], 2), 10);
    EXPECT_EQ(lineNumberAt(file, file.methods()[1], 3), 11);
    EXPECT_EQ(lineNumberAt(file, file.methods()[0], 0), -1);
}

TEST(Parser, RefusesAFileCutAtAnyByte) {
    const std::vector<std::uint8_t> whole = sampleClass();
    for (auto end = whole.begin(); end != whole.end(); ++end) {
        EXPECT_EQ(errorOf([&] { parse({whole.begin(), end}); }),
                  "java/lang/ClassFormatError: Truncated class file Test");
    }
}

TEST(Parser, RefusesExtraBytesAndAWrongMagicNumber) {
    std::vector<std::uint8_t> bytes = sampleClass();
    bytes.push_back(0);
    expectMention(errorOf([&] { parse(bytes); }), "Extra bytes");
    bytes[0] = 0;
    expectMention(errorOf([&] { parse(bytes); }), "Incompatible magic value");
}

TEST(Parser, AcceptsVersions45To61Only) {
    for (std::uint16_t major = kJava1; major <= kJava17; ++major) {
        EXPECT_EQ(errorAtVersion(major), "");
    }
    EXPECT_EQ(errorAtVersion(kJava1, 3), "");
    expectMention(errorAtVersion(44), "UnsupportedClassVersionError");
    expectMention(errorAtVersion(62), "UnsupportedClassVersionError");
    expectMention(errorAtVersion(65), "Java 21");
    expectMention(errorAtVersion(65), "javac --release 17");
    expectMention(errorAtVersion(kJava17, 0xFF), "preview");
    expectMention(errorAtVersion(kJava17, 1), "invalid version");
}

TEST(Parser, KeepsTheCauseAfterAZeroInAName) {
    auto bytes = ClassWriter("#Name", "java/lang/Object", kAccModule, kJava17).finish();
    *std::ranges::find(bytes, '#') = 0;
    expectMention(errorOf([&] { parse(bytes); }), R"(\0Name is not a class)");
}

TEST(Parser, RefusesBadConstants) {
    expectMalformed("Unknown constant tag 2", [](auto& w) { w.pool().entry(Tag{2}, {}); });
    expectMalformed("index 999", [](auto& w) { w.pool().entry(Tag::kString, {999}); });
    expectMalformed("expected a Utf8", [](auto& w) { w.pool().entry(Tag::kClass, {2}); });
    expectMalformed("UTF-8", [](auto& w) { w.pool().utf8("\xF0\x9F\x98\x80"); });
    expectMalformed("Illegal class name", [](auto& w) { w.pool().className("a.b"); });
    expectMalformed("needs a method descriptor",
                    [](auto& w) { w.pool().member(Tag::kMethodref, "A", "f", "I"); });
    expectMalformed("must return void",
                    [](auto& w) { w.pool().member(Tag::kMethodref, "A", "<init>", "()I"); });
    expectMalformed("no bootstrap method",
                    [](auto& w) { w.pool().dynamic(Tag::kInvokeDynamic, 0, "f", "()V"); });
    expectMalformed("does not suit", [](auto& w) {
        w.pool().methodHandle(ReferenceKind::kInvokeVirtual,
                              w.pool().member(Tag::kMethodref, "A", "<init>", "()V"));
    });
    expectMalformed("version 51", [](auto& w) { w.pool().methodType("()V"); }, kAccPublic, kJava6);
}

TEST(Parser, RefusesBadDeclarations) {
    expectMalformed("illegal modifiers 0x0410", [](auto&) {}, kAccAbstract | kAccFinal);
    expectMalformed("illegal modifiers",
                    [](auto& w) { w.addField(kAccFinal | kAccVolatile, "f", "I"); });
    expectMalformed(
        "illegal modifiers", [](auto& w) { w.addField(kAccPublic, "f", "I"); },
        kAccInterface | kAccAbstract);
    expectMalformed("illegal modifiers", [](auto& w) { w.addMethod(kAccStatic, "<init>", "()V"); });
    expectMalformed("Illegal field descriptor", [](auto& w) { w.addField(0, "f", "V"); });
    expectMalformed("Bad interface name", [](auto& w) { w.addInterface("[I"); });
    expectMalformed("Duplicate field f:I", [](auto& w) {
        w.addField(0, "f", "I");
        w.addField(0, "f", "J");
        w.addField(kAccStatic, "f", "I");
    });
}

TEST(Parser, RefusesBadAttributes) {
    expectMalformed("has no Code", [](auto& w) { w.addMethod(0, "f", "()V"); });
    expectMalformed("abstract or native",
                    [](auto& w) { w.addMethod(kAccNative, "f", "()V").returnValue('V'); });
    expectMalformed("too few locals",
                    [](auto& w) { w.addMethod(0, "f", "(J)V").returnValue('V').setLimits(0, 2); });
    expectMalformed("constant of another type",
                    [](auto& w) { w.addField(kAccStatic, "f", "[I", w.pool().intValue(1)); });
    expectMalformed("wrong length", [](auto& w) { w.addAttribute("SourceFile", numbers({1, 1})); });
    expectMalformed("a Class constant", [](auto& w) { w.addAttribute("NestHost", numbers({1})); });
    expectMalformed("Multiple SourceFile", [](auto& w) {
        w.addAttribute("SourceFile", numbers({1}));
        w.addAttribute("SourceFile", numbers({1}));
    });
    expectMalformed("handler outside", [](auto& w) {
        MethodWriter& m = w.addMethod(0, "f", "()V");
        const Label start = m.newLabel();
        m.bind(start).returnValue('V').addHandler(start, start, start);
    });
}

TEST(Parser, IgnoresAttributesThatAreNewerThanTheFile) {
    ClassWriter writer("Test", "java/lang/Object", kAccPublic, kJava8);
    writer.addAttribute("NestHost", numbers({999, 999}));
    EXPECT_EQ(nestHost(parse(writer.finish())), 0);
}

TEST(Parser, HoldsTheFormatsLimitsFromBothSides) {
    const auto codeOfLength = [](int length) {
        return errorOf([&] {
            classWith("()V", [&](MethodWriter& m) {
                for (int nop = 1; nop < length; ++nop) {
                    m.raw({0});
                }
                m.returnValue('V');
            });
        });
    };
    EXPECT_EQ(codeOfLength(65535), "");
    expectMention(codeOfLength(65536), "65536 bytes of code");

    const auto withSignature = [](const std::string& signature) {
        return errorOf([&] { classWith(signature, [](auto& m) { m.returnValue('V'); }); });
    };
    EXPECT_EQ(withSignature("(" + std::string(255, 'I') + ")V"), "");
    expectMention(withSignature("f(" + std::string(255, 'I') + ")V"), "255 slots");
    EXPECT_EQ(withSignature("(" + std::string(255, '[') + "I)V"), "");
    expectMention(withSignature("(" + std::string(256, '[') + "I)V"), "Illegal method descriptor");
}

}  // namespace
}  // namespace rtjvm::classfile
