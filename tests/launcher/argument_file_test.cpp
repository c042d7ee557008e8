#include "argument_file.h"

#include <gtest/gtest.h>

namespace rtjvm::launcher {
namespace {

using Arguments = std::vector<std::string>;
using namespace std::string_view_literals;

TEST(ArgumentFile, IsReadHoweverItWasSaved) {
    for (const std::string_view text : {
             "-ea Main"sv,
             "-ea\r\nMain\r\n"sv,
             "-ea\rMain\r"sv,
             "\uFEFF-ea\tMain\n"sv,
             "# A comment with a ' in it\n\n  -ea # and another\n\fMain\n\n"sv,
             "\xFF\xFE-\0e\0a\0\r\0\n\0M\0a\0i\0n\0"sv,
         }) {
        EXPECT_EQ(parseArgumentFile(text), (Arguments{"-ea", "Main"})) << text;
    }
}

TEST(ArgumentFile, QuotesProtectSpacesAndHashes) {
    EXPECT_EQ(parseArgumentFile(R"(-Da="b c"d 'e "#" f' "" "open)"),
              (Arguments{"-Da=b cd", R"(e "#" f)", "", "open"}));
}

TEST(ArgumentFile, ABackslashEscapesOnlyInQuotes) {
    EXPECT_EQ(parseArgumentFile(R"(c:\new "c:\\new\t\"")"), (Arguments{"c:\\new", "c:\\new\t\""}));
}

TEST(ArgumentFile, ABackslashJoinsQuotedLines) {
    EXPECT_EQ(parseArgumentFile("\"a.jar:\\\r\n     b.jar\" Main"),
              (Arguments{"a.jar:b.jar", "Main"}));
}

}  // namespace
}  // namespace rtjvm::launcher
