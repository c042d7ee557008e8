#include "classfile/modified_utf8.h"

#include <cstdint>
#include <cstring>

namespace rtjvm::classfile {
namespace {

constexpr char16_t kReplacementUnit = 0xFFFD;

constexpr std::size_t encodedLength(char16_t unit) {
    if (unit != 0 && unit < 0x80) {
        return 1;
    }
    return unit < 0x800 ? 2 : 3;
}

struct DecodedUnit {
    char16_t unit;
    /// 0 if the bytes are malformed.
    std::size_t length;
};

DecodedUnit decodeFirstUnit(std::string_view text) {
    const auto lead = static_cast<std::uint8_t>(text[0]);
    if (lead < 0x80) {
        return {lead, lead != 0 ? 1U : 0U};
    }
    const std::size_t length = lead < 0xE0 ? 2 : 3;
    if (lead < 0xC0 || lead >= 0xF0 || text.size() < length) {
        return {};
    }
    unsigned unit = lead & 0x1FU;
    for (const char next : text.substr(1, length - 1)) {
        if ((next & 0xC0) != 0x80) {
            return {};
        }
        unit = unit << 6 | (next & 0x3F);
    }
    return {static_cast<char16_t>(unit), length};
}

/// Nearly all text is ASCII without NUL, which can be passed over eight bytes at a time.
void skipPlainWords(std::string_view& text) {
    constexpr std::uint64_t kOnes = 0x0101010101010101;
    std::uint64_t word = 0;
    while (text.size() >= sizeof word) {
        std::memcpy(&word, text.data(), sizeof word);
        if (((word | (word - kOnes)) & (kOnes << 7)) != 0) {
            return;
        }
        text.remove_prefix(sizeof word);
    }
}

}  // namespace

bool isValidModifiedUtf8(std::string_view text, Overlong overlong) {
    skipPlainWords(text);
    while (!text.empty()) {
        const auto [unit, length] = decodeFirstUnit(text);
        if (length == 0 || (overlong == Overlong::kRefused && length != encodedLength(unit))) {
            return false;
        }
        text.remove_prefix(length);
    }
    return true;
}

char16_t takeUtf16Unit(std::string_view& text) {
    const auto [unit, length] = decodeFirstUnit(text);
    text.remove_prefix(length != 0 ? length : 1);
    return length != 0 ? unit : kReplacementUnit;
}

void appendModifiedUtf8(std::string& text, char16_t unit) {
    const std::size_t length = encodedLength(unit);
    if (length == 1) {
        text += static_cast<char>(unit);
        return;
    }
    if (length == 2) {
        text += static_cast<char>(0xC0 | unit >> 6);
    } else {
        text += static_cast<char>(0xE0 | unit >> 12);
        text += static_cast<char>(0x80 | (unit >> 6 & 0x3F));
    }
    text += static_cast<char>(0x80 | (unit & 0x3F));
}

}  // namespace rtjvm::classfile
