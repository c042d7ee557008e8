#include "classfile/format/checks.h"
#include "classfile/names.h"
#include "support/work.h"

namespace rtjvm::classfile {
namespace {

/// What the text should have been, or nothing if it is that.
std::string_view missedGrammar(std::string_view text, SpellingChecker::Grammar grammar) {
    switch (grammar) {
        case SpellingChecker::kFieldName: return isValidFieldName(text) ? "" : "field name";
        case SpellingChecker::kMethodName: return isValidMethodName(text) ? "" : "method name";
        case SpellingChecker::kFieldDescriptor:
            return isValidFieldDescriptor(text) ? "" : "field descriptor";
        case SpellingChecker::kMethodDescriptor:
            return isValidMethodDescriptor(text) ? "" : "method descriptor";
        case SpellingChecker::kClassOrArray: break;
    }
    const bool isValid =
        text.starts_with('[') ? isValidFieldDescriptor(text) : isValidClassName(text);
    return isValid ? "" : "class name";
}

}  // namespace

void SpellingChecker::check(std::uint16_t index, Grammar grammar) {
    const std::string_view text = pool_.utf8(index);
    if ((passed_[index] & grammar) != 0) {
        return;
    }
    meter_.charge(static_cast<Work>(text.size()));
    if (const std::string_view expected = missedGrammar(text, grammar); !expected.empty()) {
        throwFormatError({"Illegal ", expected, " \"", text, "\""});
    }
    passed_[index] |= grammar;
}

void SpellingChecker::checkField(std::uint16_t nameIndex, std::uint16_t descriptorIndex) {
    check(nameIndex, kFieldName);
    check(descriptorIndex, kFieldDescriptor);
}

void SpellingChecker::checkMethod(std::uint16_t nameIndex, std::uint16_t descriptorIndex) {
    check(nameIndex, kMethodName);
    check(descriptorIndex, kMethodDescriptor);
    const std::string_view name = pool_.utf8(nameIndex);
    // A descriptor that returns anything else ends with a semicolon or with another letter.
    if (name.starts_with('<') && !pool_.utf8(descriptorIndex).ends_with('V')) {
        throwFormatError({"Method ", name, " must return void"});
    }
}

}  // namespace rtjvm::classfile
