// The system calls behind java.nio.file.Files that make, find, copy and remove files.

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <climits>
#include <cstdio>
#include <cstring>
#include <vector>

#include "native/io/descriptors.h"
#include "native/java_values.h"
#include "native/nio/unix_call.h"
#include "native/registry.h"
#include "support/files.h"
#include "vm/classes.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

using PathBuffer = std::array<char, PATH_MAX>;

/// The optional calls that Linux has: the *at family, futimes, futimens, lutimes, extended
/// attributes and birth times.
constexpr std::int32_t kUnixCapabilities = 2 | 4 | 8 | 16 | 32 | 1 << 16;

/// Two flags differ between processors, and a cross build takes the building machine's JDK.
int hostOpenFlags(Thread& thread, int flags) {
    Class& constants = libraryClass(thread, "sun/nio/fs/UnixConstants");
    const int noFollow = staticIntOf(thread, constants, "O_NOFOLLOW");
    const int direct = staticIntOf(thread, constants, "O_DIRECT");
    return (flags & ~(noFollow | direct)) | ((flags & noFollow) != 0 ? O_NOFOLLOW : 0) |
           ((flags & direct) != 0 ? O_DIRECT : 0);
}

std::int32_t openPathAt(Thread& thread, std::int32_t folder, NativeText path, std::int32_t flags,
                        std::int32_t mode) {
    return orUnixError(thread, openFile(thread, folder, textAt(path), hostOpenFlags(thread, flags),
                                        static_cast<mode_t>(mode)));
}

std::int32_t openPath(Thread& thread, NativeText path, std::int32_t flags, std::int32_t mode) {
    return openPathAt(thread, AT_FDCWD, path, flags, mode);
}

void closePathDescriptor(Thread& thread, std::int32_t fd) { closeDescriptor(thread, fd); }

bool pathExists(Thread& thread, NativeText path) {
    return charged(thread, access(textAt(path), F_OK)) == 0;
}

Ref workingFolder(Thread& thread) {
    PathBuffer buffer{};
    return newByteArray(thread, checkUnix(thread, getcwd(buffer.data(), buffer.size())));
}

Ref linkTarget(Thread& thread, NativeText path) {
    PathBuffer buffer{};
    checkUnix(thread, readlink(textAt(path), buffer.data(), buffer.size() - 1));
    return newByteArray(thread, buffer.data());
}

Ref realPath(Thread& thread, NativeText path) {
    PathBuffer buffer{};
    return newByteArray(thread, checkUnix(thread, realpath(textAt(path), buffer.data())));
}

std::int64_t openFolder(Thread& thread, NativeText path) {
    return addressAsLong(checkUnix(thread, opendir(textAt(path))));
}

std::int64_t openFolderByNumber(Thread& thread, std::int32_t fd) {
    return addressAsLong(checkUnix(thread, fdopendir(fd)));
}

Ref nextFolderEntry(Thread& thread, std::int64_t folder) {
    errno = 0;
    const dirent* entry = readdir(pointerAt<DIR>(folder));
    if (entry == nullptr && errno != 0) {
        throwUnixError(thread, errno);
    }
    return entry == nullptr ? kNull : newByteArray(thread, entry->d_name);
}

Ref unixErrorText(Thread& thread, std::int32_t error) {
    return newByteArray(thread, std::strerror(error));
}

/// `cancel` is zero, or the address of an int that another thread sets.
void copyFileContents(Thread& thread, std::int32_t to, std::int32_t from, std::int64_t cancel) {
    std::vector<char> buffer(16 * kKibibyte);
    while (const std::int32_t count = checkUnix(thread, read(from, buffer.data(), buffer.size()))) {
        if (cancel != 0 && *pointerAt<std::int32_t>(cancel) != 0) {
            throwUnixError(thread, ECANCELED);
        }
        for (std::span rest(buffer.data(), static_cast<std::size_t>(count)); !rest.empty();) {
            thread.charge(workForBytes(rest.size()));
            rest = rest.subspan(
                static_cast<std::size_t>(checkUnix(thread, write(to, rest.data(), rest.size()))));
        }
    }
}

}  // namespace

NativeClasses pathNatives() {
    using Int = std::int32_t;
    using Long = std::int64_t;
    static constexpr NativeMethod kDispatcher[] = {
        leaf<constantNative<kUnixCapabilities>>("init"),
        bind<openPath>("open0"),
        bind<openPathAt>("openat0"),
        bind<closePathDescriptor>("close0"),
        bind<pathExists>("exists0"),
        bind<workingFolder>("getcwd"),
        bind<linkTarget>("readlink0"),
        bind<realPath>("realpath0"),
        bind<openFolder>("opendir0"),
        bind<openFolderByNumber>("fdopendir"),
        bind<nextFolderEntry>("readdir"),
        bind<unixErrorText>("strerror"),
        bind<unixCall<closedir, void, Long>>("closedir"),
        bind<unixCall<dup, Int, Int>>("dup"),
        bind<unixCall<read, Int, Int, Long, Int>>("read"),
        bind<unixCall<write, Int, Int, Long, Int>>("write"),
        bind<unixCall<access, void, NativeText, Int>>("access0"),
        bind<unixCall<link, void, NativeText, NativeText>>("link0"),
        bind<unixCall<symlink, void, NativeText, NativeText>>("symlink0"),
        bind<unixCall<unlink, void, NativeText>>("unlink0"),
        bind<unixCall<unlinkat, void, Int, NativeText, Int>>("unlinkat0"),
        bind<unixCall<mknod, void, NativeText, Int, Long>>("mknod0"),
        bind<unixCall<rename, void, NativeText, NativeText>>("rename0"),
        bind<unixCall<renameat, void, Int, NativeText, Int, NativeText>>("renameat0"),
        bind<unixCall<mkdir, void, NativeText, Int>>("mkdir0"),
        bind<unixCall<rmdir, void, NativeText>>("rmdir0"),
    };
    static constexpr NativeMethod kCopy[] = {bind<copyFileContents>("transfer")};
    static constexpr NativeClass kClasses[] = {{"sun/nio/fs/UnixNativeDispatcher", kDispatcher},
                                               {"sun/nio/fs/UnixCopyFile", kCopy}};
    return kClasses;
}

}  // namespace rtjvm::native
