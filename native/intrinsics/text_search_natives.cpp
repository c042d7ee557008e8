// Comparing, hashing and searching the byte arrays behind strings. Indices count characters.

#include "native/intrinsics/text.h"
#include "native/registry.h"

namespace rtjvm::native {
namespace {

std::int32_t foundAt(std::size_t index, std::size_t count, std::int32_t start) {
    return index < count ? start + static_cast<std::int32_t>(index) : -1;
}

bool haveSameBytes(Thread& thread, Ref leftBytes, Ref rightBytes) {
    const Latin1 left(thread, leftBytes);
    const Latin1 right(thread, rightBytes);
    return left.size() == right.size() && commonPrefix(thread, left, right) == left.size();
}

bool hasBytesAt(Thread& thread, Ref textBytes, std::int32_t start, Ref partBytes) {
    const Latin1 part(thread, partBytes);
    const Latin1 text(thread, textBytes, start, static_cast<std::int64_t>(part.size()));
    return commonPrefix(thread, text, part) == part.size();
}

template <class Left, class Right>
std::int32_t compareText(Thread& thread, Ref leftBytes, Ref rightBytes, std::int32_t leftLength,
                         std::int32_t rightLength) {
    const std::int32_t shorter = std::min(leftLength, rightLength);
    const Left left(thread, leftBytes, 0, shorter);
    const Right right(thread, rightBytes, 0, shorter);
    const std::size_t same = commonPrefix(thread, left, right);
    return same < left.size() ? left.data()[same] - right.data()[same] : leftLength - rightLength;
}

template <class Text>
std::int32_t hashText(Thread& thread, Ref bytes) {
    return polynomialHash(thread, Text(thread, bytes), 0);
}

/// Searches from `start` up to `end`, and gives `end` if the unit is not there.
template <class Text>
std::size_t findUnit(Thread& thread, const Text& text, std::size_t start, std::size_t end,
                     typename Text::Element unit) {
    return start + scanInPieces(thread, end - start, [&](std::size_t from, std::size_t to) {
               const auto* const data = text.data() + start;
               if constexpr (sizeof unit == 1) {
                   const auto* found = std::memchr(data + from, unit, to - from);
                   return found != nullptr ? static_cast<const std::uint8_t*>(found) - data : to;
               } else {
                   return std::find(data + from, data + to, unit) - data;
               }
           });
}

template <class Text>
std::int32_t indexOfUnit(Thread& thread, Ref bytes, std::int32_t character, std::int32_t start,
                         std::int32_t end) {
    const Text text(thread, bytes, start, std::int64_t{end} - start);
    const auto unit = static_cast<typename Text::Element>(character);
    return unit == character
               ? foundAt(findUnit(thread, text, 0, text.size(), unit), text.size(), start)
               : -1;
}

std::int32_t lastIndexOfLatin1(Thread& thread, Ref bytes, std::int32_t character,
                               std::int32_t start) {
    const Latin1 text(thread, bytes);
    const std::size_t count = std::clamp<std::int64_t>(std::int64_t{start} + 1, 0,
                                                       static_cast<std::int64_t>(text.size()));
    const std::size_t passed = scanInPieces(thread, count, [&](std::size_t from, std::size_t to) {
        const std::uint8_t* const data = text.data();
        while (from < to && data[count - 1 - from] != character) {
            ++from;
        }
        return from;
    });
    return static_cast<std::int32_t>(count - passed) - 1;
}

template <class Text, class Part>
std::int32_t indexOfPart(Thread& thread, Ref textBytes, std::int32_t textLength, Ref partBytes,
                         std::int32_t partLength, std::int32_t start) {
    const Text text(thread, textBytes, start, std::int64_t{textLength} - start);
    const Part part(thread, partBytes, 0, partLength);
    if (part.size() == 0 || part.size() > text.size()) {
        return part.size() == 0 ? start : -1;
    }
    const typename Text::Element first = part.data()[0];
    const std::size_t places = text.size() - part.size() + 1;
    std::size_t place = findUnit(thread, text, 0, places, first);
    while (place < places && commonPrefix(thread, text, part, place) < part.size()) {
        place = findUnit(thread, text, place + 1, places, first);
    }
    return foundAt(place, places, start);
}

bool hasNonAscii(Thread& thread, Ref bytes, std::int32_t start, std::int32_t count) {
    const Latin1 text(thread, bytes, start, count);
    return scanInPieces(thread, text.size(), [&](std::size_t from, std::size_t to) {
               return areAllBelow<kAsciiEnd>(text.data() + from, to - from) ? to : to - 1;
           }) < text.size();
}

}  // namespace

NativeClasses textSearchNatives() {
    constexpr std::string_view kCompare = "([B[BII)I";
    constexpr std::string_view kFindUnit = "([BIII)I";
    constexpr std::string_view kFindPart = "([BI[BII)I";
    static constexpr NativeMethod kString[] = {bind<hasBytesAt>("hasBytesAt")};
    static constexpr NativeMethod kLatin1[] = {
        bind<haveSameBytes>("equals", "([B[B)Z"),
        bind<hashText<Latin1>>("hashCode", "([B)I"),
        bind<compareText<Latin1, Latin1>>("compareTo", kCompare),
        bind<compareText<Latin1, Utf16>>("compareToUTF16Values", kCompare),
        bind<indexOfUnit<Latin1>>("indexOfChar", kFindUnit),
        bind<lastIndexOfLatin1>("lastIndexOf", "([BII)I"),
        bind<indexOfPart<Latin1, Latin1>>("indexOf", kFindPart),
    };
    static constexpr NativeMethod kUtf16[] = {
        bind<hashText<Utf16>>("hashCode", "([B)I"),
        bind<compareText<Utf16, Utf16>>("compareValues", kCompare),
        bind<indexOfUnit<Utf16>>("indexOfCharUnsafe", kFindUnit),
        bind<indexOfPart<Utf16, Utf16>>("indexOfUnsafe", kFindPart),
        bind<indexOfPart<Utf16, Latin1>>("indexOfLatin1Unsafe", kFindPart),
    };
    static constexpr NativeMethod kCoding[] = {bind<hasNonAscii>("hasNegatives", "([BII)Z")};
    static constexpr NativeClass kClasses[] = {
        {"java/lang/String", kString},
        {"java/lang/StringLatin1", kLatin1},
        {"java/lang/StringUTF16", kUtf16},
        {"java/lang/StringCoding", kCoding},
    };
    return kClasses;
}

}  // namespace rtjvm::native
