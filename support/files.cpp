#include "support/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <system_error>

#include "support/text.h"

namespace rtjvm {
namespace {

constexpr mode_t kNewFileMode = 0666;

/// Renaming over these would replace the device, or cut the shell's redirection loose.
bool isStreamPath(const std::string& path) {
    struct stat status{};
    return path.starts_with("/dev/std") || path.starts_with("/dev/fd/") ||
           (stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode));
}

}  // namespace

void throwFileError(std::string_view action, std::string_view path) {
    const int error = errno;
    throw std::system_error(error, std::generic_category(), concat({"cannot ", action, " ", path}));
}

UniqueFd::~UniqueFd() {
    if (fd_ >= 0) {
        const int pendingError = errno;
        close(fd_);
        errno = pendingError;
    }
}

std::string readFile(const std::string& path, std::uint64_t limit) {
    constexpr std::size_t kStep = 16 * kKibibyte;
    const UniqueFd file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    if (!file) {
        throwFileError("read", path);
    }
    std::string contents;
    while (contents.size() <= limit) {
        const std::size_t filled = contents.size();
        contents.resize(filled + kStep);
        const ssize_t count = TEMP_FAILURE_RETRY(read(file.get(), &contents[filled], kStep));
        if (count < 0) {
            throwFileError("read", path);
        }
        contents.resize(filled + static_cast<std::size_t>(count));
        if (count == 0) {
            return contents;
        }
    }
    errno = EFBIG;
    throwFileError(concat({"read more than ", formatSize(limit), " of"}), path);
}

std::string readTextFile(const std::string& path, std::uint64_t limit) {
    return decodeText(readFile(path, limit));
}

std::optional<std::string> canonicalPath(const std::string& path) {
    const std::unique_ptr<char, decltype(&std::free)> real(realpath(path.c_str(), nullptr),
                                                           &std::free);
    return real ? std::optional<std::string>(real.get()) : std::nullopt;
}

std::string parentPath(std::string_view path) {
    const std::size_t slash = path.rfind('/');
    if (slash == std::string_view::npos) {
        return ".";
    }
    return std::string(path.substr(0, slash == 0 ? 1 : slash));
}

std::string executablePath() {
    constexpr const char* kSelf = "/proc/self/exe";
    if (auto path = canonicalPath(kSelf)) {
        return *std::move(path);
    }
    throwFileError("follow", kSelf);
}

AtomicFile::AtomicFile(std::string path) : path_(std::move(path)) {
    if (isStreamPath(path_)) {
        fd_ = UniqueFd(open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
    } else {
        // The program may not change folders, so a relative name stays good until the commit.
        target_ = canonicalPath(path_).value_or(path_);
        int attempt = 0;
        do {
            temporary_ = concat({parentPath(target_), "/.rtjvm-", std::to_string(getpid()), "-",
                                 std::to_string(attempt++), ".tmp"});
            fd_ = UniqueFd(
                open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kNewFileMode));
        } while (!fd_ && errno == EEXIST);
    }
    if (!fd_) {
        throwFileError("write", path_);
    }
}

AtomicFile::~AtomicFile() {
    if (!temporary_.empty()) {
        unlink(temporary_.c_str());
    }
}

void AtomicFile::checkWritable(const std::string& path) {
    struct stat status{};
    if (stat(path.c_str(), &status) != 0 || !S_ISFIFO(status.st_mode)) {
        const AtomicFile trial(path);
    }
}

void AtomicFile::write(std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = TEMP_FAILURE_RETRY(::write(fd_.get(), bytes.data(), bytes.size()));
        if (count < 0) {
            throwFileError("write", path_);
        }
        bytes.remove_prefix(static_cast<std::size_t>(count));
    }
}

void AtomicFile::commit() {
    // Some file systems report a full disk only when the file is closed.
    if (close(fd_.release()) != 0 ||
        (!temporary_.empty() && std::rename(temporary_.c_str(), target_.c_str()) != 0)) {
        throwFileError("write", path_);
    }
    temporary_.clear();
}

void writeFileAtomically(const std::string& path, std::string_view contents) {
    AtomicFile file(path);
    file.write(contents);
    file.commit();
}

}  // namespace rtjvm
