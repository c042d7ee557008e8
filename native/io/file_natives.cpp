// UnixFileSystem, which is what java.io.File stands on. It reports most failures as false or zero.

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include <array>
#include <climits>
#include <cstdio>
#include <memory>
#include <optional>
#include <vector>

#include "native/io/descriptors.h"
#include "native/java_values.h"
#include "native/registry.h"
#include "support/files.h"
#include "support/text.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

/// Also charges for the system call that the path is wanted for.
std::string pathOfFile(Thread& thread, Ref file) {
    thread.charge(2 * kSystemCallWork);
    const std::uint32_t offset = libraryClass(thread, "java/io/File").offsetOf("path");
    return toUtf8(thread, loadReference(thread, requireNonNull(thread, file), offset));
}

std::optional<struct stat> statusOfFile(Thread& thread, Ref file) {
    struct stat status{};
    return stat(pathOfFile(thread, file).c_str(), &status) == 0 ? std::optional(status)
                                                                : std::nullopt;
}

/// Follows links as far as the absolute path exists, and resolves the rest by its spelling.
Ref canonicalizeFileName(Thread& thread, Ref /*self*/, Ref name) {
    const std::string path = toUtf8(thread, name);
    std::size_t existing = path.size();
    std::optional<std::string> real;
    while (!(real = canonicalPath(existing == 0 ? "/" : path.substr(0, existing)))) {
        if (errno != ENOENT && errno != ENOTDIR && errno != EACCES) {
            throwSystemError(thread, errno);
        }
        thread.charge(4 * kSystemCallWork);
        const std::size_t slash = path.rfind('/', existing - 1);
        existing = slash == std::string::npos ? 0 : slash;
    }
    for (const std::string_view step : split(std::string_view(path).substr(existing), '/')) {
        if (step == "..") {
            real = parentPath(*real);
        } else if (!step.empty() && step != ".") {
            real->append(real->ends_with('/') ? "" : "/").append(step);
        }
    }
    return newString(thread, *real);
}

std::int32_t fileKindBits(Thread& thread, Ref /*self*/, Ref file) {
    constexpr std::int32_t kExists = 1;
    constexpr std::int32_t kRegular = 2;
    constexpr std::int32_t kFolder = 4;
    const auto status = statusOfFile(thread, file);
    if (!status) {
        return 0;
    }
    return kExists | (S_ISREG(status->st_mode) ? kRegular : 0) |
           (S_ISDIR(status->st_mode) ? kFolder : 0);
}

/// Java's bits for read, write and execute are those of R_OK, W_OK and X_OK.
bool mayAccessFile(Thread& thread, Ref /*self*/, Ref file, std::int32_t rights) {
    return access(pathOfFile(thread, file).c_str(), rights) == 0;
}

std::int64_t fileModifiedMillis(Thread& thread, Ref /*self*/, Ref file) {
    const auto status = statusOfFile(thread, file);
    return status ? status->st_mtim.tv_sec * 1000 + status->st_mtim.tv_nsec / kMillisecond : 0;
}

bool setFileModifiedMillis(Thread& thread, Ref /*self*/, Ref file, std::int64_t millis) {
    const std::array<timespec, 2> times{
        {{0, UTIME_OMIT}, {millis / 1000, millis % 1000 * kMillisecond}}};
    return utimensat(AT_FDCWD, pathOfFile(thread, file).c_str(), times.data(), 0) == 0;
}

std::int64_t fileLength(Thread& thread, Ref /*self*/, Ref file) {
    const auto status = statusOfFile(thread, file);
    return status ? status->st_size : 0;
}

bool setFileRights(Thread& thread, Ref /*self*/, Ref file, std::int32_t rights, bool enable,
                   bool ownerOnly) {
    const mode_t bits = static_cast<mode_t>(rights) * (ownerOnly ? 0100 : 0111);
    const auto status = statusOfFile(thread, file);
    return status && chmod(pathOfFile(thread, file).c_str(),
                           enable ? status->st_mode | bits : status->st_mode & ~bits) == 0;
}

bool makeFileReadOnly(Thread& thread, Ref self, Ref file) {
    return setFileRights(thread, self, file, W_OK, false, false);
}

bool createNewFile(Thread& thread, Ref /*self*/, Ref name) {
    const std::string path = toUtf8(thread, name);
    const int fd = open(path.c_str(), O_RDONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (fd < 0 && (errno == EEXIST || path == "/")) {
        return false;
    }
    return close(checkIo(thread, fd)) == 0;
}

bool deleteFile(Thread& thread, Ref /*self*/, Ref file) {
    return std::remove(pathOfFile(thread, file).c_str()) == 0;
}

bool createFolder(Thread& thread, Ref /*self*/, Ref file) {
    return mkdir(pathOfFile(thread, file).c_str(), 0777) == 0;
}

bool renameFile(Thread& thread, Ref /*self*/, Ref from, Ref to) {
    return std::rename(pathOfFile(thread, from).c_str(), pathOfFile(thread, to).c_str()) == 0;
}

Ref listFolder(Thread& thread, Ref /*self*/, Ref file) {
    const std::unique_ptr<DIR, int (*)(DIR*)> folder(opendir(pathOfFile(thread, file).c_str()),
                                                     &closedir);
    if (!folder) {
        return kNull;
    }
    std::vector<std::string> names;
    while (const dirent* entry = readdir(folder.get())) {
        if (const std::string_view name = entry->d_name; name != "." && name != "..") {
            names.emplace_back(name);
        }
        thread.charge(kSystemCallWork / 4);
    }
    return newStringArray(thread, names);
}

/// `kind` is 0 for the total, 1 for what is free and 2 for what this user may fill.
std::int64_t diskSpace(Thread& thread, Ref /*self*/, Ref file, std::int32_t kind) {
    struct statvfs disk{};
    if (statvfs(pathOfFile(thread, file).c_str(), &disk) != 0) {
        return 0;
    }
    const std::array blocks{disk.f_blocks, disk.f_bfree, disk.f_bavail};
    return static_cast<std::int64_t>(blocks.at(static_cast<std::size_t>(kind)) * disk.f_frsize);
}

std::int64_t longestFileName(Thread& thread, Ref /*self*/, Ref folder) {
    const long length =
        folder == kNull ? -1 : pathconf(toUtf8(thread, folder).c_str(), _PC_NAME_MAX);
    return length < 0 ? NAME_MAX : length;
}

}  // namespace

NativeClasses fileNatives() {
    static constexpr NativeMethod kFileSystem[] = {
        bind<canonicalizeFileName>("canonicalize0"),
        bind<fileKindBits>("getBooleanAttributes0"),
        bind<mayAccessFile>("checkAccess"),
        bind<fileModifiedMillis>("getLastModifiedTime"),
        bind<setFileModifiedMillis>("setLastModifiedTime"),
        bind<fileLength>("getLength"),
        bind<setFileRights>("setPermission"),
        bind<makeFileReadOnly>("setReadOnly"),
        bind<createNewFile>("createFileExclusively"),
        bind<deleteFile>("delete0"),
        bind<createFolder>("createDirectory"),
        bind<renameFile>("rename0"),
        bind<listFolder>("list"),
        bind<diskSpace>("getSpace"),
        bind<longestFileName>("getNameMax0"),
    };
    static constexpr NativeClass kClasses[] = {{"java/io/UnixFileSystem", kFileSystem}};
    return kClasses;
}

}  // namespace rtjvm::native
