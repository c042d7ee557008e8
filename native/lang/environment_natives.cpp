// What a program can learn of its host: system properties, environment, user and time zone.

#include <pwd.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <string>
#include <system_error>
#include <vector>

#include "native/java_values.h"
#include "native/lang/host_locale.h"
#include "native/registry.h"
#include "support/files.h"
#include "support/text.h"
#include "vm/classes.h"
#include "vm/objects.h"
#include "vm/options.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

/// Names and values in turn.
class PropertyList {
public:
    void add(std::string_view name, std::string_view value) {
        items_.emplace_back(name);
        items_.emplace_back(value);
    }

    [[nodiscard]] std::optional<std::string_view> find(std::string_view name) const {
        for (std::size_t index = 0; index < items_.size(); index += 2) {
            if (items_[index] == name) {
                return items_[index + 1];
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] std::span<const std::string> items() const { return items_; }

private:
    std::vector<std::string> items_;
};

constexpr std::pair<std::string_view, std::string_view> kFixedProperties[] = {
    {"file.separator", "/"},
    {"path.separator", ":"},
    {"line.separator", "\n"},
    {"java.io.tmpdir", "/tmp"},
    {"java.library.path", ""},
    {"java.vm.name", "rtjvm"},
    {"java.vm.vendor", "rtjvm"},
    {"java.vm.version", RTJVM_VERSION},
    {"java.vm.info", "interpreted mode"},
    {"java.vm.specification.name", "Java Virtual Machine Specification"},
    {"java.vm.specification.vendor", "Oracle Corporation"},
    {"java.vm.specification.version", "17"},
    {"sun.arch.data.model", "64"},
    {"sun.boot.library.path", ""},
    {"sun.cpu.endian", "little"},
    {"sun.io.unicode.encoding", "UnicodeLittle"},
};

void addSystem(PropertyList& properties) {
    utsname system{};
    uname(&system);
    const std::string_view machine = system.machine;
    properties.add("os.name", system.sysname);
    properties.add("os.version", system.release);
    properties.add("os.arch", machine == "x86_64" ? "amd64" : machine);
}

void addUser(PropertyList& properties) {
    passwd entry{};
    passwd* user = nullptr;
    std::array<char, 4096> text{};
    getpwuid_r(getuid(), &entry, text.data(), text.size(), &user);
    properties.add("user.name", user != nullptr ? user->pw_name : "?");
    properties.add("user.home", user != nullptr ? user->pw_dir : "?");
    properties.add("user.dir", canonicalPath(".").value_or("."));
}

/// As in OpenJDK, giving user.language on the command line sets it for formatting too.
void addLocalePart(PropertyList& properties, const Options& options, const std::string& name,
                   const std::string& display, const std::string& format) {
    if (givenProperty(options, name)) {
        return;
    }
    if (!display.empty()) {
        properties.add(name, display);
    }
    if (format != display && !format.empty()) {
        properties.add(name + ".format", format);
    }
}

void addLocale(PropertyList& properties, Vm& vm) {
    const HostLocale& locale = vm.state<HostLocale>();
    for (const char* name : {"file.encoding", "native.encoding"}) {
        properties.add(name, locale.encoding());
    }
    // The natives take arguments and file names as UTF-8 in any locale, so the library must too.
    properties.add("sun.jnu.encoding", "UTF-8");
    const LocaleName display = locale.display();
    const LocaleName format = locale.format();
    addLocalePart(properties, vm.options(), "user.language", display.language, format.language);
    addLocalePart(properties, vm.options(), "user.country", display.country, format.country);
}

/// All but the user's, which may take a trip to a directory service.
PropertyList hostProperties(Vm& vm) {
    PropertyList properties;
    for (const auto& [name, value] : kFixedProperties) {
        properties.add(name, value);
    }
    addSystem(properties);
    addLocale(properties, vm);
    return properties;
}

Ref allProperties(Thread& thread) {
    PropertyList properties = hostProperties(thread.vm());
    addUser(properties);
    for (const auto& [name, value] : thread.vm().options().properties) {
        properties.add(name, value);
    }
    return newStringArray(thread, properties.items());
}

Ref initialProperty(Thread& thread, Ref name) {
    const std::string key = toUtf8(thread, name);
    const PropertyList defaults = hostProperties(thread.vm());
    const auto given = givenProperty(thread.vm().options(), key);
    const auto value = given ? given : defaults.find(key);
    return value ? internString(thread, *value) : kNull;
}

/// Names and values in turn, as bytes.
Ref environmentVariables(Thread& thread) {
    std::vector<std::string_view> items;
    for (char** entry = environ; *entry != nullptr; ++entry) {
        const std::string_view variable = *entry;
        if (const std::size_t equals = variable.find('='); equals != std::string_view::npos) {
            items.push_back(variable.substr(0, equals));
            items.push_back(variable.substr(equals + 1));
        }
    }
    return newArrayOf(thread, "[B", items.size(),
                      [&](std::size_t index) { return newByteArray(thread, items[index]); });
}

/// Java threads share one processor. The library sizes its pools and its spinning by this.
std::int32_t availableProcessors(Thread& /*thread*/, Ref /*self*/) { return 1; }

std::string configuredTimeZone() {
    if (const char* zone = std::getenv("TZ"); zone != nullptr && *zone != '\0') {
        return zone + (*zone == ':' ? 1 : 0);
    }
    try {
        return std::string(trim(readTextFile("/etc/timezone")));
    } catch (const std::system_error&) {
        constexpr std::string_view kFolder = "zoneinfo/";
        const std::string file = canonicalPath("/etc/localtime").value_or("");
        const std::size_t folder = file.find(kFolder);
        return folder == std::string::npos ? "" : file.substr(folder + kFolder.size());
    }
}

Ref systemTimeZone(Thread& thread, Ref /*javaHome*/) {
    constexpr std::string_view kPosix = "posix/";
    const std::string zone = configuredTimeZone();
    return stringOrNull(thread, zone.substr(zone.starts_with(kPosix) ? kPosix.size() : 0));
}

Ref systemOffsetFromGmt(Thread& thread) {
    const std::time_t now = std::time(nullptr);
    std::tm local{};
    if (localtime_r(&now, &local) == nullptr || local.tm_gmtoff == 0) {
        return newString(thread, "GMT");
    }
    std::array<char, sizeof "GMT+0000"> text{};
    std::strftime(text.data(), text.size(), "GMT%z", &local);
    return newString(thread, text.data());
}

template <auto kSystemCall>
std::int64_t identityOfProcess(Thread& /*thread*/) {
    return kSystemCall();
}

std::int32_t hostPageSize(Thread& /*thread*/) { return getpagesize(); }

}  // namespace

NativeClasses environmentNatives() {
    static constexpr NativeMethod kProperties[] = {
        bind<allProperties>("all"),
        bind<initialProperty>("initial"),
    };
    static constexpr NativeMethod kEnvironment[] = {bind<environmentVariables>("environ")};
    static constexpr NativeMethod kRuntime[] = {leaf<availableProcessors>("availableProcessors")};
    static constexpr NativeMethod kTimeZone[] = {
        bind<systemTimeZone>("getSystemTimeZoneID"),
        bind<systemOffsetFromGmt>("getSystemGMTOffsetID"),
    };
    static constexpr NativeMethod kVm[] = {
        leaf<identityOfProcess<getuid>>("getuid"),
        leaf<identityOfProcess<geteuid>>("geteuid"),
        leaf<identityOfProcess<getgid>>("getgid"),
        leaf<identityOfProcess<getegid>>("getegid"),
    };
    static constexpr NativeMethod kConstants[] = {leaf<hostPageSize>("pageSize")};
    static constexpr NativeClass kClasses[] = {
        {"jdk/internal/rtjvm/SystemProperties", kProperties},
        {"java/lang/ProcessEnvironment", kEnvironment},
        {"java/lang/Runtime", kRuntime},
        {"java/util/TimeZone", kTimeZone},
        {"jdk/internal/misc/VM", kVm},
        {"jdk/internal/misc/UnsafeConstants", kConstants},
    };
    return kClasses;
}

}  // namespace rtjvm::native
