#include "support/text.h"

#include <gtest/gtest.h>

namespace rtjvm {
namespace {

template <class Unit>
std::string savedAs(std::basic_string_view<Unit> text, bool bigEndian) {
    std::string bytes;
    for (const Unit unit : text) {
        for (std::size_t i = 0; i < sizeof unit; ++i) {
            bytes += static_cast<char>(unit >> (8 * (bigEndian ? sizeof unit - 1 - i : i)));
        }
    }
    return bytes;
}

TEST(DecodeText, ReadsEveryWideEncodingWithOrWithoutItsMark) {
    const std::string expected = "aé\n€😀\n";
    for (const bool bigEndian : {false, true}) {
        EXPECT_EQ(decodeText(savedAs<char16_t>(u"\uFEFFaé\r\n€😀\r\n", bigEndian)), expected);
        EXPECT_EQ(decodeText(savedAs<char16_t>(u"aé\r\n€😀\r\n", bigEndian)), expected);
        EXPECT_EQ(decodeText(savedAs<char32_t>(U"\uFEFFaé\n€😀\n", bigEndian)), expected);
        EXPECT_EQ(decodeText(savedAs<char32_t>(U"aé\n€😀\n", bigEndian)), expected);
    }
}

TEST(DecodeText, DropsTheUtf8MarkAndMakesLineEndsPlain) {
    EXPECT_EQ(decodeText("\uFEFFa\r\nb\rc\n\r\nd"), "a\nb\nc\n\nd");
    EXPECT_EQ(decodeText(""), "");
}

TEST(DecodeText, LeavesACodePageAlone) { EXPECT_EQ(decodeText("caf\xE9"), "caf\xE9"); }

TEST(DecodeText, ReplacesALoneSurrogate) {
    EXPECT_EQ(decodeText(savedAs<char16_t>(u"a\xD800z", false)), "a\uFFFDz");
}

TEST(Text, TrimsNoBreakSpacesToo) {
    EXPECT_EQ(trim(" \u00a0\ta b\u202f\r\n"), "a b");
    EXPECT_EQ(trim("  "), "");
}

TEST(Text, SplitKeepsEmptyPieces) {
    EXPECT_EQ(split(":a::b", ':'), (std::vector<std::string_view>{"", "a", "", "b"}));
    EXPECT_EQ(joined({"", "a", "", "b"}, ":"), ":a::b");
}

TEST(Text, OnlyAsciiHasACase) {
    EXPECT_TRUE(equalsIgnoringCase("Main-Class", "MAIN-class"));
    EXPECT_FALSE(equalsIgnoringCase("é", "É"));
    EXPECT_FALSE(equalsIgnoringCase("a", "ab"));
}

}  // namespace
}  // namespace rtjvm
