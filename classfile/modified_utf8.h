#pragma once

// The text encoding of class files (JVMS 4.4.7): UTF-8, except that NUL takes two bytes and that
// each half of a surrogate pair is encoded by itself.

#include <string>
#include <string_view>

namespace rtjvm::classfile {

/// Compilers before Java 1.4 could spend more bytes on a character than it needs.
enum class Overlong : bool { kRefused, kAllowed };

bool isValidModifiedUtf8(std::string_view text, Overlong overlong = Overlong::kRefused);

/// Removes the first UTF-16 unit from text that is not empty. A malformed byte gives U+FFFD.
char16_t takeUtf16Unit(std::string_view& text);

void appendModifiedUtf8(std::string& text, char16_t unit);

}  // namespace rtjvm::classfile
