#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace rtjvm {

/// Turns a text file, as any editor saves it, into UTF-8 with "\n" line ends and no byte-order
/// mark. UTF-16 and UTF-32 are recognised by their mark, or by the zero bytes of a first ASCII
/// character. Anything else passes through byte for byte.
std::string decodeText(std::string_view bytes);

void appendUtf8(std::string& text, char32_t codePoint);

/// Drops ASCII white space and no-break spaces from both ends.
std::string_view trim(std::string_view text);

/// Only ASCII letters have a case here, whatever the locale.
bool equalsIgnoringCase(std::string_view left, std::string_view right);

/// Keeps empty pieces: "a::b" has three.
std::vector<std::string_view> split(std::string_view text, char separator);

std::string concat(std::initializer_list<std::string_view> pieces);

std::string joined(const std::vector<std::string>& pieces, std::string_view separator);

/// A copy with every `from` turned into `to`.
std::string replaced(std::string_view text, char from, char to);

}  // namespace rtjvm
