#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "classfile/classpath/manifest.h"
#include "support/units.h"
#include "support/work.h"

namespace rtjvm::classfile {

/// The largest class file or manifest that is read, after inflation.
inline constexpr std::uint64_t kMaxEntrySize = 64 * kMebibyte;

/// A file is there but cannot be read: it is damaged, encrypted or too large. The message names it.
class ClassPathError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// One folder or jar. Names are relative and use slashes: "com/example/Main.class".
class ClassPathEntry {
public:
    /// Throws ClassPathError if `path` is neither a folder nor a jar.
    static std::unique_ptr<ClassPathEntry> open(const std::string& path);

    ClassPathEntry(const ClassPathEntry&) = delete;
    ClassPathEntry& operator=(const ClassPathEntry&) = delete;
    virtual ~ClassPathEntry() = default;

    /// On a class path, absolute and without links.
    [[nodiscard]] const std::string& path() const { return path_; }

    /// Null for a folder; empty for a jar that has none.
    [[nodiscard]] virtual const Manifest* manifest() const = 0;
    [[nodiscard]] bool isJar() const { return manifest() != nullptr; }

    /// Reads in slices, charging `meter`; other threads may read from this entry meanwhile.
    /// Throws ClassPathError.
    [[nodiscard]] virtual std::optional<std::vector<std::uint8_t>> read(std::string_view name,
                                                                        WorkMeter& meter) const = 0;

protected:
    explicit ClassPathEntry(std::string path) : path_(std::move(path)) {}

private:
    std::string path_;
};

}  // namespace rtjvm::classfile
