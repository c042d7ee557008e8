#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rtjvm {
struct Options;
}

namespace rtjvm::native {

/// A POSIX locale name taken apart: de_DE.UTF-8 is {"de", "DE"}.
struct LocaleName {
    std::string language;
    std::string country;

    bool operator==(const LocaleName&) const = default;
};

/// What the environment asks for. A locale that is not installed counts as C. Reading it does not
/// change the locale of the process.
class HostLocale {
public:
    HostLocale();

    [[nodiscard]] const std::string& encoding() const { return encoding_; }
    [[nodiscard]] LocaleName display() const { return nameOf("LC_MESSAGES"); }
    [[nodiscard]] LocaleName format() const { return nameOf("LC_CTYPE"); }

private:
    [[nodiscard]] LocaleName nameOf(const char* category) const;

    bool installed_ = false;
    std::string encoding_ = "ANSI_X3.4-1968";
};

/// The value of the last -D option for that name.
std::optional<std::string_view> givenProperty(const Options& options, std::string_view name);

}  // namespace rtjvm::native
