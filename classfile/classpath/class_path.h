#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "classfile/classpath/class_path_entry.h"
#include "support/work.h"

namespace rtjvm::classfile {

/// Splits "a:lib/*:b.jar" at its colons and replaces each "folder/*" by the jars in that folder,
/// in the order of their names.
std::vector<std::string> expandClassPath(std::string_view text);

/// Where the application's classes come from. It never changes once made, so a search may be
/// preempted anywhere.
class ClassPath {
public:
    struct Found {
        std::vector<std::uint8_t> bytes;
        const ClassPathEntry* entry;
    };

    /// Opens every jar, and those that its manifest names, now rather than under a deadline later.
    /// As with java, what is missing or no jar is passed over.
    explicit ClassPath(std::span<const std::string> paths);

    /// In search order.
    [[nodiscard]] std::span<const std::unique_ptr<ClassPathEntry>> entries() const {
        return entries_;
    }

    /// Why some paths were passed over: a hint for when the main class is not found.
    [[nodiscard]] std::span<const std::string> problems() const { return problems_; }

    /// Reads the first file of that name. Throws ClassPathError.
    [[nodiscard]] std::optional<Found> read(std::string_view name, WorkMeter& meter) const;

    /// `name` is an internal name in a class file's modified UTF-8: "com/example/Main".
    [[nodiscard]] std::optional<Found> readClass(std::string_view name, WorkMeter& meter) const;

private:
    std::vector<std::unique_ptr<ClassPathEntry>> entries_;
    std::vector<std::string> problems_;
};

}  // namespace rtjvm::classfile
