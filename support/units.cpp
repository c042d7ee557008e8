#include "support/units.h"

#include <algorithm>
#include <array>
#include <cstdio>
#include <limits>
#include <span>
#include <stdexcept>

#include "support/text.h"

namespace rtjvm {
namespace {

__extension__ using WideAmount = unsigned __int128;

struct Unit {
    std::string_view name;
    std::uint64_t factor;
};

constexpr std::uint64_t kTebibyte = 1024 * kGibibyte;

constexpr auto kSizeSpellings = std::to_array<Unit>({
    {"b", 1},
    {"bytes", 1},
    {"k", kKibibyte},
    {"kb", kKibibyte},
    {"kib", kKibibyte},
    {"m", kMebibyte},
    {"mb", kMebibyte},
    {"mib", kMebibyte},
    {"g", kGibibyte},
    {"gb", kGibibyte},
    {"gib", kGibibyte},
    {"t", kTebibyte},
    {"tb", kTebibyte},
    {"tib", kTebibyte},
});

// Keyboards give either the micro sign or the Greek letter mu.
constexpr auto kTimeSpellings = std::to_array<Unit>({
    {"ns", 1},
    {"us", kMicrosecond},
    {"\u00b5s", kMicrosecond},
    {"\u03bcs", kMicrosecond},
    {"ms", kMillisecond},
    {"s", kSecond},
});

// The units to print in, largest first.
constexpr auto kSizeNames =
    std::to_array<Unit>({{"GB", kGibibyte}, {"MB", kMebibyte}, {"KB", kKibibyte}, {"B", 1}});
constexpr auto kSizeLetters =
    std::to_array<Unit>({{"g", kGibibyte}, {"m", kMebibyte}, {"k", kKibibyte}, {"", 1}});
constexpr auto kTimeNames =
    std::to_array<Unit>({{"s", kSecond}, {"ms", kMillisecond}, {"us", kMicrosecond}, {"ns", 1}});

constexpr std::string_view kSizeAdvice =
    "a size is a number and a unit, such as 512B, 200k or 1.5GB";
constexpr std::string_view kTimeAdvice =
    "a time is a number and one of ns, us, ms and s, such as 1.5ms";

[[noreturn]] void refuseQuantity(std::string_view text, std::string_view fault,
                                 std::string_view advice) {
    throw std::invalid_argument(concat({"\"", text, "\" ", fault, ": ", advice}));
}

/// A decimal as an exact fraction.
struct Decimal {
    WideAmount numerator = 0;
    WideAmount denominator = 1;
};

/// Reads a number and its unit, and gives the amount in the smallest unit.
Decimal parseQuantity(std::string_view text, std::span<const Unit> units, bool unitOptional,
                      std::string_view advice) {
    constexpr std::size_t kMaxDigits = 24;  // Times the largest unit, this still fits WideAmount.
    const std::string_view trimmed = trim(text);
    const std::string_view number = trimmed.substr(0, trimmed.find_first_not_of("0123456789."));
    const auto points = static_cast<std::size_t>(std::count(number.begin(), number.end(), '.'));
    if (points > 1 || number.size() == points) {
        refuseQuantity(text, trimmed.starts_with('-') ? "is negative" : "is not a number", advice);
    }
    if (number.size() > kMaxDigits) {
        refuseQuantity(text, "has too many digits", advice);
    }

    Decimal amount;
    bool inFraction = false;
    for (const char digit : number) {
        if (digit == '.') {
            inFraction = true;
        } else {
            amount.numerator = amount.numerator * 10 + static_cast<unsigned>(digit - '0');
            amount.denominator *= inFraction ? 10 : 1;
        }
    }

    const std::string_view name = trim(trimmed.substr(number.size()));
    const auto unit = std::find_if(units.begin(), units.end(), [&](const Unit& candidate) {
        return equalsIgnoringCase(candidate.name, name);
    });
    if (unit != units.end()) {
        amount.numerator *= unit->factor;
    } else if (!name.empty()) {
        refuseQuantity(text, "has an unknown unit", advice);
    } else if (!unitOptional && amount.numerator != 0) {
        refuseQuantity(text, "has no unit", advice);
    }
    if (amount.numerator / amount.denominator > std::numeric_limits<std::int64_t>::max()) {
        refuseQuantity(text, "is too large", advice);
    }
    return amount;
}

std::string formatRounded(std::uint64_t amount, std::span<const Unit> units) {
    const Unit& unit = *std::find_if(units.begin(), units.end() - 1, [&](const Unit& candidate) {
        return amount >= candidate.factor;
    });
    const double value = static_cast<double>(amount) / static_cast<double>(unit.factor);
    std::array<char, 32> digits{};
    std::snprintf(digits.data(), digits.size(), value < 100 ? "%.3g" : "%.0f", value);
    return concat({digits.data(), " ", unit.name});
}

std::string formatExact(std::uint64_t amount, std::span<const Unit> units) {
    const Unit& unit = *std::find_if(units.begin(), units.end() - 1, [&](const Unit& candidate) {
        return amount != 0 && amount % candidate.factor == 0;
    });
    return concat({std::to_string(amount / unit.factor), unit.name});
}

std::uint64_t magnitudeOf(Nanoseconds time) {
    const auto bits = static_cast<std::uint64_t>(time);
    return time < 0 ? -bits : bits;
}

}  // namespace

std::uint64_t parseSize(std::string_view text, BareNumber bare) {
    const Decimal size =
        parseQuantity(text, kSizeSpellings, bare == BareNumber::kBytes, kSizeAdvice);
    return static_cast<std::uint64_t>(size.numerator / size.denominator);
}

Nanoseconds parseTime(std::string_view text) {
    const Decimal time = parseQuantity(text, kTimeSpellings, false, kTimeAdvice);
    return static_cast<Nanoseconds>(time.numerator / time.denominator);
}

double parseFractionalTime(std::string_view text) {
    const Decimal time = parseQuantity(text, kTimeSpellings, false, kTimeAdvice);
    return static_cast<double>(time.numerator) / static_cast<double>(time.denominator);
}

std::string formatSize(std::uint64_t bytes) { return formatRounded(bytes, kSizeNames); }

std::string formatTime(Nanoseconds time) {
    return (time < 0 ? "-" : "") + formatRounded(magnitudeOf(time), kTimeNames);
}

std::string exactSize(std::uint64_t bytes) { return formatExact(bytes, kSizeLetters); }

std::string exactTime(Nanoseconds time) {
    return (time < 0 ? "-" : "") + formatExact(magnitudeOf(time), kTimeNames);
}

}  // namespace rtjvm
