#include "support/text.h"

#include <algorithm>
#include <array>
#include <cstdint>

namespace rtjvm {
namespace {

constexpr char32_t kByteOrderMark = 0xFEFF;
constexpr char32_t kReplacementCharacter = 0xFFFD;

/// UTF-16 or UTF-32, in one byte order.
struct WideEncoding {
    std::size_t width;
    bool bigEndian;

    [[nodiscard]] char32_t unitAt(std::string_view bytes, std::size_t offset) const {
        char32_t unit = 0;
        for (std::size_t i = 0; i < width; ++i) {
            const std::size_t index = offset + (bigEndian ? i : width - 1 - i);
            unit = unit << 8 | static_cast<std::uint8_t>(bytes[index]);
        }
        return unit;
    }

    [[nodiscard]] bool fits(std::string_view bytes) const {
        if (bytes.size() < width) {
            return false;
        }
        const char32_t first = unitAt(bytes, 0);
        return first == kByteOrderMark || (first > 0 && first < 0x80);
    }
};

// Widest first, since UTF-32's little-endian mark starts with UTF-16's.
constexpr auto kWideEncodings =
    std::to_array<WideEncoding>({{4, false}, {4, true}, {2, false}, {2, true}});

bool isSurrogateIn(char32_t unit, char32_t first) { return unit >= first && unit < first + 0x400; }

std::string wideToUtf8(std::string_view bytes, WideEncoding encoding) {
    std::string text;
    const auto has = [&](std::size_t offset) { return offset + encoding.width <= bytes.size(); };
    for (std::size_t offset = 0; has(offset); offset += encoding.width) {
        char32_t unit = encoding.unitAt(bytes, offset);
        const std::size_t next = offset + encoding.width;
        const char32_t following = has(next) ? encoding.unitAt(bytes, next) : 0;
        if (isSurrogateIn(unit, 0xD800) && isSurrogateIn(following, 0xDC00)) {
            unit = 0x10000 + ((unit - 0xD800) << 10) + (following - 0xDC00);
            offset = next;
        }
        const bool valid =
            unit <= 0x10FFFF && !isSurrogateIn(unit, 0xD800) && !isSurrogateIn(unit, 0xDC00);
        appendUtf8(text, valid ? unit : kReplacementCharacter);
    }
    return text;
}

std::string withPlainLines(std::string_view text) {
    constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
    if (text.starts_with(kUtf8Mark)) {
        text.remove_prefix(kUtf8Mark.size());
    }
    std::string plain;
    plain.reserve(text.size());
    char previous = 0;
    for (const char character : text) {
        if (character != '\n' || previous != '\r') {
            plain += character == '\r' ? '\n' : character;
        }
        previous = character;
    }
    return plain;
}

char asciiLowerCase(char character) {
    return character >= 'A' && character <= 'Z' ? static_cast<char>(character - 'A' + 'a')
                                                : character;
}

}  // namespace

std::string decodeText(std::string_view bytes) {
    for (const WideEncoding& encoding : kWideEncodings) {
        if (encoding.fits(bytes)) {
            return withPlainLines(wideToUtf8(bytes, encoding));
        }
    }
    return withPlainLines(bytes);
}

void appendUtf8(std::string& text, char32_t codePoint) {
    if (codePoint < 0x80) {
        text += static_cast<char>(codePoint);
        return;
    }
    const int following = 1 + (codePoint >= 0x800 ? 1 : 0) + (codePoint >= 0x10000 ? 1 : 0);
    text += static_cast<char>((0xFF80U >> following) | (codePoint >> (6 * following)));
    for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
        text += static_cast<char>(0x80 | ((codePoint >> shift) & 0x3F));
    }
}

std::string_view trim(std::string_view text) {
    constexpr auto kSpaces =
        std::to_array<std::string_view>({" ", "\t", "\n", "\r", "\f", "\u00a0", "\u202f"});
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view space : kSpaces) {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return text;
}

bool equalsIgnoringCase(std::string_view left, std::string_view right) {
    return std::equal(left.begin(), left.end(), right.begin(), right.end(),
                      [](char a, char b) { return asciiLowerCase(a) == asciiLowerCase(b); });
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos;) {
        pieces.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    pieces.push_back(text);
    return pieces;
}

std::string concat(std::initializer_list<std::string_view> pieces) {
    std::string text;
    for (const std::string_view piece : pieces) {
        text += piece;
    }
    return text;
}

std::string joined(const std::vector<std::string>& pieces, std::string_view separator) {
    std::string text;
    for (const std::string& piece : pieces) {
        text.append(&piece == pieces.data() ? "" : separator).append(piece);
    }
    return text;
}

std::string replaced(std::string_view text, char from, char to) {
    std::string copy(text);
    std::replace(copy.begin(), copy.end(), from, to);
    return copy;
}

}  // namespace rtjvm
