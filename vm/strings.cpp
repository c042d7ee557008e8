#include "vm/strings.h"

#include <algorithm>
#include <cstring>

#include "classfile/modified_utf8.h"
#include "support/text.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/root.h"
#include "vm/string_table.h"

namespace rtjvm {
namespace {

constexpr char16_t kHighSurrogates = 0xD800;
constexpr char16_t kLowSurrogates = 0xDC00;
constexpr char32_t kSupplementary = 0x10000;

bool isSurrogate(char32_t unit, char16_t range) { return (unit & ~0x3FFU) == range; }

bool isAsciiText(Thread& thread, std::string_view text) {
    constexpr std::size_t kSlice = 4096;
    unsigned char bits = 0;
    for (std::size_t start = 0; start < text.size(); start += kSlice) {
        const std::string_view slice = text.substr(start, kSlice);
        for (const char byte : slice) {
            bits |= static_cast<unsigned char>(byte);
        }
        thread.charge(workForBytes(slice.size()));
    }
    return bits < 0x80;
}

/// The code point of a four-byte sequence, the one form that modified UTF-8 lacks; otherwise 0.
char32_t leadingSupplementary(std::string_view text) {
    if (text.size() < 4 || (text[0] & 0xF8) != 0xF0) {
        return 0;
    }
    char32_t codePoint = text[0] & 0x07U;
    for (const char byte : text.substr(1, 3)) {
        if ((byte & 0xC0) != 0x80) {
            return 0;
        }
        codePoint = codePoint << 6 | (byte & 0x3FU);
    }
    return codePoint >= kSupplementary && codePoint <= 0x10FFFF ? codePoint : 0;
}

std::u16string decodeAnyUtf8(Thread& thread, std::string_view text) {
    std::u16string units;
    units.reserve(text.size());
    while (!text.empty()) {
        thread.charge(2);
        if (const char32_t codePoint = leadingSupplementary(text)) {
            units += static_cast<char16_t>(kHighSurrogates + ((codePoint - kSupplementary) >> 10));
            units += static_cast<char16_t>(kLowSurrogates + (codePoint & 0x3FF));
            text.remove_prefix(4);
        } else if (static_cast<unsigned char>(text[0]) < 0x80) {
            units += static_cast<char16_t>(text[0]);
            text.remove_prefix(1);
        } else {
            units += classfile::takeUtf16Unit(text);
        }
    }
    return units;
}

/// Hands `use` the contents that a string of these characters has.
template <class Use>
Ref withContents(Thread& thread, std::u16string_view units, Use use) {
    std::string latin1;
    latin1.reserve(units.size());
    for (const char16_t unit : units) {
        thread.charge(1);
        if (unit > 0xFF) {
            return use({{reinterpret_cast<const char*>(units.data()), 2 * units.size()}, true});
        }
        latin1 += static_cast<char>(unit);
    }
    return use({latin1, false});
}

template <class Use>
Ref withContents(Thread& thread, std::string_view utf8, Use use) {
    return isAsciiText(thread, utf8) ? use({utf8, false})
                                     : withContents(thread, decodeAnyUtf8(thread, utf8), use);
}

struct CopiedContents {
    std::string bytes;
    bool isUtf16;
};

CopiedContents copyContents(Thread& thread, Ref string) {
    const CoreClasses& core = thread.vm().core();
    const Ref bytes =
        loadField<Ref>(thread, requireNonNull(thread, string), core.stringValueOffset);
    const auto size = static_cast<std::size_t>(arrayLength(thread, bytes));
    CopiedContents copy{{}, loadField<bool>(thread, string, core.stringCoderOffset)};
    copy.bytes.reserve(size);
    readChunks(thread, bytes, firstElementOffset(1), size, [&](auto chunk) {
        copy.bytes.append(reinterpret_cast<const char*>(chunk.data()), chunk.size());
    });
    return copy;
}

template <class Visit>
void forEachUnit(Thread& thread, const CopiedContents& contents, Visit visit) {
    const auto* bytes = reinterpret_cast<const std::byte*>(contents.bytes.data());
    for (std::size_t at = 0; at < contents.bytes.size(); at += contents.isUtf16 ? 2 : 1) {
        thread.charge(1);
        visit(contents.isUtf16 ? loadAt<char16_t>(bytes + at) : static_cast<char16_t>(bytes[at]));
    }
}

}  // namespace

Ref newString(Thread& thread, std::string_view utf8) {
    return withContents(thread, utf8, [&](StringContents text) { return newString(thread, text); });
}

Ref newString(Thread& thread, std::u16string_view utf16) {
    return withContents(thread, utf16,
                        [&](StringContents text) { return newString(thread, text); });
}

std::string toUtf8(Thread& thread, Ref string) {
    CopiedContents contents = copyContents(thread, string);
    if (!contents.isUtf16 && isAsciiText(thread, contents.bytes)) {
        return std::move(contents.bytes);
    }
    // As Java's encoder does, this writes half a surrogate pair as a question mark.
    std::string text;
    char32_t previous = 0;
    forEachUnit(thread, contents, [&](char16_t unit) {
        if (isSurrogate(previous, kHighSurrogates) && isSurrogate(unit, kLowSurrogates)) {
            text.pop_back();
            appendUtf8(text, kSupplementary + ((previous & 0x3FFU) << 10 | (unit & 0x3FFU)));
        } else {
            const bool isHalf =
                isSurrogate(unit, kHighSurrogates) || isSurrogate(unit, kLowSurrogates);
            appendUtf8(text, isHalf ? U'?' : char32_t{unit});
        }
        previous = unit;
    });
    return text;
}

std::string toModifiedUtf8(Thread& thread, Ref string) {
    std::string text;
    forEachUnit(thread, copyContents(thread, string),
                [&](char16_t unit) { classfile::appendModifiedUtf8(text, unit); });
    return text;
}

Ref internString(Thread& thread, std::string_view utf8) {
    return withContents(thread, utf8, [&](StringContents text) {
        return thread.vm().strings().intern(thread, text);
    });
}

Ref internString(Thread& thread, Ref string) {
    const Root kept(thread, string);
    const CopiedContents contents = copyContents(thread, string);
    const auto isImmortal = [&](Ref object) {
        return !isScoped(object) && !isInHeap(thread.vm(), object);
    };
    const bool canStay =
        isImmortal(string) &&
        isImmortal(loadField<Ref>(thread, string, thread.vm().core().stringValueOffset));
    return thread.vm().strings().intern(thread, {contents.bytes, contents.isUtf16},
                                        canStay ? string : kNull);
}

}  // namespace rtjvm
