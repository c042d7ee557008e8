#include "native/lang/host_locale.h"

#include <langinfo.h>

#include <clocale>
#include <cstdlib>

#include "vm/options.h"

namespace rtjvm::native {
namespace {

std::string_view requestedLocale(const char* category) {
    for (const char* variable : {"LC_ALL", category, "LANG"}) {
        if (const char* value = std::getenv(variable); value != nullptr && *value != '\0') {
            return value;
        }
    }
    return "C";
}

}  // namespace

HostLocale::HostLocale() {
    // The usual locale of containers is always there, and loading it would cost start-up time.
    if (requestedLocale("LC_CTYPE") == "C.UTF-8") {
        installed_ = true;
        encoding_ = "UTF-8";
    } else if (const locale_t locale = newlocale(LC_CTYPE_MASK, "", nullptr)) {
        installed_ = true;
        encoding_ = nl_langinfo_l(CODESET, locale);
        freelocale(locale);
    }
}

LocaleName HostLocale::nameOf(const char* category) const {
    std::string_view name = installed_ ? requestedLocale(category) : "C";
    if (name == "C" || name == "POSIX") {
        return {"en", "US"};
    }
    name = name.substr(0, name.find_first_of(".@"));
    if (name == "C" || name == "POSIX") {
        return {"en", ""};
    }
    const std::size_t split = name.find('_');
    return {std::string(name.substr(0, split)),
            split == std::string_view::npos ? "" : std::string(name.substr(split + 1))};
}

std::optional<std::string_view> givenProperty(const Options& options, std::string_view name) {
    std::optional<std::string_view> found;
    for (const auto& [key, value] : options.properties) {
        if (key == name) {
            found = value;
        }
    }
    return found;
}

}  // namespace rtjvm::native
