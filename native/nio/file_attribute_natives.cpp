// The system calls behind java.nio.file.attribute and FileStore.

#include <fcntl.h>
#include <grp.h>
#include <mntent.h>
#include <pwd.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/sysmacros.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <string>

#include "native/java_values.h"
#include "native/nio/unix_call.h"
#include "native/registry.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

template <class T>
void setNamedField(Thread& thread, Ref object, std::string_view name, T value) {
    storeField<T>(thread, object, classOf(thread, object).offsetOf(name), value);
}

void statusAt(Thread& thread, std::int32_t folder, NativeText path, std::int32_t flags,
              Ref attributes) {
    struct statx status{};
    checkUnix(thread, statx(folder, textAt(path), flags, STATX_BASIC_STATS | STATX_BTIME, &status));
    const auto setInt = [&](std::string_view name, std::uint32_t value) {
        setNamedField(thread, attributes, name, value);
    };
    const auto setLong = [&](std::string_view name, std::uint64_t value) {
        setNamedField(thread, attributes, name, value);
    };
    const auto setTime = [&](const std::string& name, const statx_timestamp& time) {
        setLong(name + "_sec", static_cast<std::uint64_t>(time.tv_sec));
        setLong(name + "_nsec", time.tv_nsec);
    };
    setInt("st_mode", status.stx_mode);
    setInt("st_nlink", status.stx_nlink);
    setInt("st_uid", status.stx_uid);
    setInt("st_gid", status.stx_gid);
    setLong("st_ino", status.stx_ino);
    setLong("st_size", status.stx_size);
    setLong("st_dev", makedev(status.stx_dev_major, status.stx_dev_minor));
    setLong("st_rdev", makedev(status.stx_rdev_major, status.stx_rdev_minor));
    setTime("st_atime", status.stx_atime);
    setTime("st_mtime", status.stx_mtime);
    setTime("st_ctime", status.stx_ctime);
    setTime("st_birthtime",
            (status.stx_mask & STATX_BTIME) != 0 ? status.stx_btime : status.stx_mtime);
}

template <int kFlags>
void statusOfPath(Thread& thread, NativeText path, Ref attributes) {
    statusAt(thread, AT_FDCWD, path, kFlags, attributes);
}

void statusOfDescriptor(Thread& thread, std::int32_t fd, Ref attributes) {
    statusAt(thread, fd, addressAsLong(""), AT_EMPTY_PATH, attributes);
}

/// Zero if there is no such file.
std::int32_t modeOfPath(Thread& thread, NativeText path) {
    struct stat status{};
    return charged(thread, stat(textAt(path), &status)) == 0
               ? static_cast<std::int32_t>(status.st_mode)
               : 0;
}

/// The times of last access and last change, given in units of `kUnit` nanoseconds.
template <Nanoseconds kUnit>
std::array<timespec, 2> fileTimes(std::int64_t accessed, std::int64_t modified) {
    const auto convert = [](std::int64_t time) {
        constexpr std::int64_t kPerSecond = kSecond / kUnit;
        const std::int64_t seconds = time / kPerSecond - (time % kPerSecond < 0 ? 1 : 0);
        return timespec{seconds, (time - seconds * kPerSecond) * kUnit};
    };
    return {convert(accessed), convert(modified)};
}

template <int kFlags>
void setTimesOfPath(Thread& thread, NativeText path, std::int64_t accessed, std::int64_t modified) {
    checkUnix(thread, utimensat(AT_FDCWD, textAt(path),
                                fileTimes<kMicrosecond>(accessed, modified).data(), kFlags));
}

template <Nanoseconds kUnit>
void setTimesOfDescriptor(Thread& thread, std::int32_t fd, std::int64_t accessed,
                          std::int64_t modified) {
    checkUnix(thread, futimens(fd, fileTimes<kUnit>(accessed, modified).data()));
}

void setExtendedAttribute(Thread& thread, std::int32_t fd, NativeText name, std::int64_t value,
                          std::int32_t length) {
    checkUnix(thread, fsetxattr(fd, textAt(name), pointerAt<void>(value),
                                static_cast<std::size_t>(length), 0));
}

/// The name of a user or a group.
template <auto kLookUp, auto kName>
Ref accountName(Thread& thread, std::int32_t id) {
    const auto* account = kLookUp(static_cast<std::uint32_t>(id));
    if (account == nullptr) {
        throwUnixError(thread, ENOENT);
    }
    return newByteArray(thread, std::string(account->*kName));
}

/// The number of a user or a group, or -1.
template <auto kLookUp, auto kId>
std::int32_t accountId(Thread& /*thread*/, NativeText name) {
    const auto* account = kLookUp(textAt(name));
    return account == nullptr ? -1 : static_cast<std::int32_t>(account->*kId);
}

void statusOfStore(Thread& thread, NativeText path, Ref attributes) {
    struct statvfs store{};
    checkUnix(thread, statvfs(textAt(path), &store));
    setNamedField<std::uint64_t>(thread, attributes, "f_frsize", store.f_frsize);
    setNamedField<std::uint64_t>(thread, attributes, "f_blocks", store.f_blocks);
    setNamedField<std::uint64_t>(thread, attributes, "f_bfree", store.f_bfree);
    setNamedField<std::uint64_t>(thread, attributes, "f_bavail", store.f_bavail);
}

std::int64_t openMountTable(Thread& thread, NativeText path, NativeText mode) {
    return addressAsLong(checkUnix(thread, setmntent(textAt(path), textAt(mode))));
}

/// Gives -1 after the last entry.
std::int32_t nextMount(Thread& thread, std::int64_t table, Ref entry, std::int64_t buffer,
                       std::int32_t size) {
    mntent mount{};
    if (getmntent_r(pointerAt<FILE>(table), &mount, pointerAt<char>(buffer), size) == nullptr) {
        return -1;
    }
    setNamedField(thread, entry, "name", newByteArray(thread, mount.mnt_fsname));
    setNamedField(thread, entry, "dir", newByteArray(thread, mount.mnt_dir));
    setNamedField(thread, entry, "fstype", newByteArray(thread, mount.mnt_type));
    setNamedField(thread, entry, "opts", newByteArray(thread, mount.mnt_opts));
    return 0;
}

/// Gives -1 at the end of the stream.
std::int32_t nextLineLength(Thread& thread, std::int64_t stream) {
    std::int32_t length = 0;
    for (int character = 0; character != '\n'; ++length) {
        if ((character = std::fgetc(pointerAt<FILE>(stream))) == EOF) {
            return length == 0 ? -1 : length;
        }
        thread.charge(1);
    }
    return length;
}

void rewindStream(Thread& thread, std::int64_t stream) {
    checkUnix(thread, std::fseek(pointerAt<FILE>(stream), 0, SEEK_SET));
}

}  // namespace

NativeClasses fileAttributeNatives() {
    using Int = std::int32_t;
    using Long = std::int64_t;
    static constexpr NativeMethod kUnix[] = {
        bind<statusOfPath<0>>("stat0"),
        bind<statusOfPath<AT_SYMLINK_NOFOLLOW>>("lstat0"),
        bind<statusOfDescriptor>("fstat"),
        bind<statusAt>("fstatat0"),
        bind<modeOfPath>("stat1"),
        bind<setTimesOfPath<0>>("utimes0"),
        bind<setTimesOfPath<AT_SYMLINK_NOFOLLOW>>("lutimes0"),
        bind<setTimesOfDescriptor<kMicrosecond>>("futimes"),
        bind<setTimesOfDescriptor<1>>("futimens"),
        bind<unixCall<chown, void, NativeText, Int, Int>>("chown0"),
        bind<unixCall<lchown, void, NativeText, Int, Int>>("lchown0"),
        bind<unixCall<fchown, void, Int, Int, Int>>("fchown"),
        bind<unixCall<chmod, void, NativeText, Int>>("chmod0"),
        bind<unixCall<fchmod, void, Int, Int>>("fchmod"),
        bind<unixCall<fgetxattr, Int, Int, NativeText, Long, Int>>("fgetxattr0"),
        bind<unixCall<fremovexattr, void, Int, NativeText>>("fremovexattr0"),
        bind<unixCall<flistxattr, Int, Int, Long, Int>>("flistxattr"),
        bind<setExtendedAttribute>("fsetxattr0"),
        bind<accountName<getpwuid, &passwd::pw_name>>("getpwuid"),
        bind<accountName<getgrgid, &group::gr_name>>("getgrgid"),
        bind<accountId<getpwnam, &passwd::pw_uid>>("getpwnam0"),
        bind<accountId<getgrnam, &group::gr_gid>>("getgrnam0"),
        bind<statusOfStore>("statvfs0"),
        bind<nextLineLength>("getlinelen"),
        bind<rewindStream>("rewind"),
    };
    static constexpr NativeMethod kLinux[] = {
        leaf<needlessNative>("init"),
        bind<openMountTable>("setmntent0"),
        bind<nextMount>("getmntent0"),
        bind<unixCall<endmntent, void, Long>>("endmntent"),
    };
    static constexpr NativeClass kClasses[] = {{"sun/nio/fs/UnixNativeDispatcher", kUnix},
                                               {"sun/nio/fs/LinuxNativeDispatcher", kLinux}};
    return kClasses;
}

}  // namespace rtjvm::native
