#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "support/units.h"

namespace rtjvm {

/// Throws a std::system_error for errno that reads "cannot <action> <path>: <reason>".
[[noreturn]] void throwFileError(std::string_view action, std::string_view path);

/// An open file descriptor, or a failed attempt at one.
class UniqueFd {
public:
    explicit UniqueFd(int fd = -1) : fd_(fd) {}
    UniqueFd(UniqueFd&& other) noexcept : fd_(other.release()) {}
    UniqueFd& operator=(UniqueFd&& other) noexcept {
        std::swap(fd_, other.fd_);
        return *this;
    }
    ~UniqueFd();

    explicit operator bool() const { return fd_ >= 0; }
    [[nodiscard]] int get() const { return fd_; }
    int release() { return std::exchange(fd_, -1); }

private:
    int fd_;
};

/// Reads a whole file or pipe. Throws std::system_error, also if it is longer than `limit`.
std::string readFile(const std::string& path, std::uint64_t limit = 16 * kMebibyte);

/// readFile, then decodeText.
std::string readTextFile(const std::string& path, std::uint64_t limit = 16 * kMebibyte);

/// The absolute path without links, or nothing if there is no such file.
std::optional<std::string> canonicalPath(const std::string& path);

/// What stands before the last slash: "." if there is none, "/" if it is the first character.
std::string parentPath(std::string_view path);

/// The running program's own file.
std::string executablePath();

/// A file that appears under its name whole or not at all. A device or a pipe, such as /dev/stdout,
/// is written directly. Every member throws std::system_error, with the name and the reason.
class AtomicFile {
public:
    /// Opens a temporary file beside `path`, so a wrong folder shows before any work is done.
    explicit AtomicFile(std::string path);
    AtomicFile(const AtomicFile&) = delete;
    AtomicFile& operator=(const AtomicFile&) = delete;
    /// Without a commit, removes what was written and leaves an older file alone.
    ~AtomicFile();

    /// Throws what the constructor would, but opens no pipe, whose reader would take that for all.
    static void checkWritable(const std::string& path);

    /// Unbuffered.
    void write(std::string_view bytes);
    void commit();

private:
    std::string path_;
    std::string target_;     ///< `path_` with links followed.
    std::string temporary_;  ///< Empty once committed, or when writing directly.
    UniqueFd fd_;
};

void writeFileAtomically(const std::string& path, std::string_view contents);

}  // namespace rtjvm
