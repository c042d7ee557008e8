#include <gtest/gtest.h>

#include "classfile/descriptor.h"
#include "classfile/modified_utf8.h"
#include "classfile/names.h"

namespace rtjvm::classfile {
namespace {

std::u16string decodeModifiedUtf8(std::string_view text) {
    std::u16string units;
    while (!text.empty()) {
        units += takeUtf16Unit(text);
    }
    return units;
}

TEST(ModifiedUtf8, EveryUnitSurvivesARoundTrip) {
    std::u16string units;
    std::string text;
    for (unsigned unit = 0; unit <= 0xFFFF; ++unit) {
        units += static_cast<char16_t>(unit);
        appendModifiedUtf8(text, units.back());
    }
    EXPECT_TRUE(text.starts_with("\xC0\x80\x01"));
    EXPECT_TRUE(isValidModifiedUtf8(text));
    EXPECT_TRUE(decodeModifiedUtf8(text) == units);
}

TEST(ModifiedUtf8, RefusesMalformedText) {
    for (const char* text : {"\x80", "\xC3", "\xE2\x82", "\xC3(", "\xFF", "eight ok\xC1\x81"}) {
        EXPECT_FALSE(isValidModifiedUtf8(text)) << text;
    }
    EXPECT_FALSE(isValidModifiedUtf8({"with\0 a NUL", 11}));
    EXPECT_TRUE(isValidModifiedUtf8("\xC1\x81", Overlong::kAllowed));
    EXPECT_TRUE(decodeModifiedUtf8("\xC3(") == u"\uFFFD(");
}

TEST(Descriptor, SplitsIntoTypes) {
    constexpr std::string_view kDescriptor = "(J[[DLodd/Name);Z)[Ljava/lang/String;";
    EXPECT_EQ(parameterCount(kDescriptor), 4);
    EXPECT_EQ(parameterSlots(kDescriptor), 5);
    EXPECT_EQ(sourceParameters(kDescriptor), "long, double[][], odd.Name), boolean");
    EXPECT_EQ(sourceName(returnType(kDescriptor)), "java.lang.String[]");
}

TEST(Names, FollowTheGrammar) {
    for (const char* name : {"", "/a", "a/", "a//b", "a.b", "a;", "[I"}) {
        EXPECT_FALSE(isValidClassName(name)) << name;
    }
    for (const char* text : {"", "(", "()", "(V)V", "(L;)V", "(La)V", "()[V", "()VV", "([)V"}) {
        EXPECT_FALSE(isValidMethodDescriptor(text)) << text;
    }
    EXPECT_TRUE(isValidClassName("a b/<c>"));
    EXPECT_TRUE(isValidMethodDescriptor("([La/b;J)[I"));
    EXPECT_TRUE(isValidFieldName("<f>"));
    EXPECT_FALSE(isValidMethodName("<f>"));
}

}  // namespace
}  // namespace rtjvm::classfile
