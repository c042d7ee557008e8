#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace rtjvm {

using Nanoseconds = std::int64_t;

inline constexpr Nanoseconds kMicrosecond = 1000;
inline constexpr Nanoseconds kMillisecond = 1000 * kMicrosecond;
inline constexpr Nanoseconds kSecond = 1000 * kMillisecond;

inline constexpr std::uint64_t kKibibyte = 1024;
inline constexpr std::uint64_t kMebibyte = 1024 * kKibibyte;
inline constexpr std::uint64_t kGibibyte = 1024 * kMebibyte;

/// Whether "4096" is a size. On a command line it is; in a file it is a forgotten unit.
enum class BareNumber : std::uint8_t { kBytes, kRefused };

/// Reads "64m", "3.5KB" or "100 kib": any case, all powers of 1024, rounded down to a byte.
/// Throws std::invalid_argument with a message for the user.
std::uint64_t parseSize(std::string_view text, BareNumber bare = BareNumber::kBytes);

/// Reads "50us", "1.5 ms" or "2s" exactly, rounded down to a nanosecond. Only zero may lack a unit.
/// Throws std::invalid_argument with a message for the user.
Nanoseconds parseTime(std::string_view text);

/// Like parseTime, but keeps fractions of a nanosecond.
double parseFractionalTime(std::string_view text);

/// For people, with three significant digits: "3.5 KB", "64 MB".
std::string formatSize(std::uint64_t bytes);

/// For people, with three significant digits: "50 us", "1.25 s".
std::string formatTime(Nanoseconds time);

/// For command lines, in the largest unit that loses nothing: "64m", "1536k", "1000".
std::string exactSize(std::uint64_t bytes);

/// For command lines, in the largest unit that loses nothing: "77ms", "1500us".
std::string exactTime(Nanoseconds time);

}  // namespace rtjvm
