// Writing the byte arrays behind strings. Indices count characters.

#include <charconv>

#include "native/intrinsics/text.h"
#include "native/registry.h"

namespace rtjvm::native {
namespace {

/// Copies up to the first character that is kEnd or more, and says how many that were.
template <class From, class To, unsigned kEnd = 0x10000>
std::int32_t copyUnits(Thread& thread, Ref fromArray, std::int32_t fromStart, Ref toArray,
                       std::int32_t toStart, std::int32_t count) {
    if (count <= 0) {
        return 0;
    }
    const From source(thread, fromArray, fromStart, count);
    const To target(thread, toArray, toStart, count);
    const auto copyPiece = [&](std::size_t from, std::size_t to) {
        const auto* const in = source.data();
        if (!areAllBelow<kEnd>(in + from, to - from)) {
            to = std::find_if(in + from, in + to, [](unsigned unit) { return unit >= kEnd; }) - in;
        }
        std::transform(in + from, in + to, target.data() + from,
                       [](auto unit) { return static_cast<typename To::Element>(unit); });
        target.wrote(from, to);
        return to;
    };
    return static_cast<std::int32_t>(scanInPieces(thread, source.size(), copyPiece));
}

template <class To>
void inflateText(Thread& thread, Ref from, std::int32_t fromStart, Ref to, std::int32_t toStart,
                 std::int32_t count) {
    copyUnits<Latin1, To>(thread, from, fromStart, to, toStart, count);
}

/// Gives 0 unless all of the characters fit.
template <class From>
std::int32_t compressText(Thread& thread, Ref from, std::int32_t fromStart, Ref to,
                          std::int32_t toStart, std::int32_t count) {
    return copyUnits<From, Latin1, kLatin1End>(thread, from, fromStart, to, toStart, count) == count
               ? count
               : 0;
}

void getUtf16Chars(Thread& thread, Ref from, std::int32_t start, std::int32_t end, Ref to,
                   std::int32_t toStart) {
    copyUnits<Utf16, Chars>(thread, from, start, to, toStart, end - start);
}

void putUtf16Chars(Thread& thread, Ref to, std::int32_t toStart, Ref from, std::int32_t start,
                   std::int32_t end) {
    copyUnits<Chars, Utf16>(thread, from, start, to, toStart, end - start);
}

// The callers of these two have checked the index. Only a race on a StringBuilder can outdate that.

bool holdsUtf16Index(Thread& thread, Ref bytes, std::int32_t index) {
    return index >= 0 && index < arrayLength(thread, bytes) / 2;
}

char16_t getUtf16Char(Thread& thread, Ref bytes, std::int32_t index) {
    return holdsUtf16Index(thread, bytes, index)
               ? loadField<char16_t>(thread, bytes, elementOffset(1, std::size_t{2} * index))
               : u'\0';
}

void putUtf16Char(Thread& thread, Ref bytes, std::int32_t index, std::int32_t unit) {
    if (holdsUtf16Index(thread, bytes, index)) {
        storeField(thread, bytes, elementOffset(1, std::size_t{2} * index),
                   static_cast<char16_t>(unit));
    }
}

/// Declines unless all of `from` is one piece, and fits.
bool tryPutBytes(Thread& thread, Ref from, Ref to, std::int32_t start) {
    const std::span<const char> bytes = elementsOf<char>(thread.vm(), from);
    if (bytes.size() > kPieceElements || start < 0 ||
        start + bytes.size() > static_cast<std::size_t>(arrayLength(thread, to))) {
        return false;
    }
    const std::size_t offset = elementOffset(1, start);
    std::memcpy(bodyOf(thread, to) + offset, bytes.data(), bytes.size());
    mirrorWrite(thread.vm(), to, offset, bytes.size());
    thread.countdown -= workForBytes(bytes.size());
    return true;
}

/// Changes the case of the 26 letters from `first`. Gives the same array if it holds none of them.
Ref flipLetters(Thread& thread, Ref bytes, char16_t first) {
    const auto isLetter = [first](unsigned unit) { return unit - first < 26; };
    const Latin1 text(thread, bytes);
    const auto findLetter = [&](std::size_t from, std::size_t to) {
        return std::find_if(text.data() + from, text.data() + to, isLetter) - text.data();
    };
    if (scanInPieces(thread, text.size(), findLetter) == text.size()) {
        return bytes;
    }
    const Root result(
        thread, newArray(thread, classOf(thread, bytes), static_cast<std::int32_t>(text.size())));
    const Latin1 flipped(thread, result);
    visitInPieces(thread, text.size(), [&](std::size_t from, std::size_t to) {
        std::transform(text.data() + from, text.data() + to, flipped.data() + from,
                       [&](std::uint8_t unit) { return isLetter(unit) ? unit ^ 0x20 : unit; });
        flipped.wrote(from, to);
    });
    return result;
}

template <class Number>
std::int32_t decimalLength(Thread& /*thread*/, Number number) {
    const auto bits = static_cast<std::uint64_t>(std::int64_t{number});
    std::int32_t length = number < 0 ? 2 : 1;
    for (std::uint64_t rest = number < 0 ? 0 - bits : bits; rest >= 10; rest /= 10) {
        ++length;
    }
    return length;
}

/// Gives the index at which the digits start.
template <class Number>
std::int32_t putDecimalBefore(Thread& thread, Number number, std::int32_t end, Ref bytes) {
    const std::int32_t length = decimalLength(thread, number);
    const Elements<char> digits(thread, bytes, std::int64_t{end} - length, length);
    std::to_chars(digits.data(), digits.data() + length, number);
    digits.wrote(0, length);
    thread.charge(length);
    return end - length;
}

}  // namespace

NativeClasses textCopyNatives() {
    constexpr std::string_view kFromChars = "([CI[BII)I";
    constexpr std::string_view kFromBytes = "([BI[BII)I";
    static constexpr NativeMethod kLatin1[] = {
        bind<inflateText<Chars>>("inflate", "([BI[CII)V"),
        bind<inflateText<Utf16>>("inflate", "([BI[BII)V"),
        bind<flipLetters>("flipLetters"),
    };
    static constexpr NativeMethod kUtf16[] = {
        bind<compressText<Chars>>("compress", kFromChars),
        bind<compressText<Utf16>>("compress", kFromBytes),
        bind<getUtf16Chars>("getChars", "([BII[CI)V"),
        bind<putUtf16Chars>("putChars", "([BI[CII)V"),
        leaf<getUtf16Char>("getChar", "([BI)C"),
        leaf<putUtf16Char>("putChar", "([BII)V"),
    };
    static constexpr NativeMethod kCoding[] = {
        bind<copyUnits<Utf16, Latin1, kLatin1End>>("implEncodeISOArray", kFromBytes),
        bind<copyUnits<Chars, Latin1, kAsciiEnd>>("implEncodeAsciiArray", kFromChars),
    };
    static constexpr NativeMethod kBuilder[] = {leaf<tryPutBytes>("tryPutBytes")};
    static constexpr NativeMethod kInteger[] = {
        leaf<decimalLength<std::int32_t>>("stringSize", "(I)I"),
        bind<putDecimalBefore<std::int32_t>>("getChars", "(II[B)I"),
    };
    static constexpr NativeMethod kLong[] = {
        leaf<decimalLength<std::int64_t>>("stringSize", "(J)I"),
        bind<putDecimalBefore<std::int64_t>>("getChars", "(JI[B)I"),
    };
    static constexpr NativeClass kClasses[] = {
        {"java/lang/StringLatin1", kLatin1}, {"java/lang/StringUTF16", kUtf16},
        {"java/lang/StringCoding", kCoding}, {"java/lang/AbstractStringBuilder", kBuilder},
        {"java/lang/Integer", kInteger},     {"java/lang/Long", kLong},
    };
    return kClasses;
}

}  // namespace rtjvm::native
