// FileDescriptor, FileInputStream, FileOutputStream and RandomAccessFile.

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <limits>

#include "native/io/descriptors.h"
#include "native/registry.h"
#include "support/files.h"
#include "support/text.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

/// The FileDescriptor of any of the three stream classes.
Ref descriptorObjectOf(Thread& thread, Ref stream) {
    // The class that extends InputStream, OutputStream or Object: a subclass may have an `fd` too.
    const Class& actual = classOf(thread, stream);
    const Class& first = *actual.ancestors[1];
    const Class& owner = first.isAbstract() ? *actual.ancestors[2] : first;
    return loadReference(thread, stream, owner.offsetOf("fd"));
}

Ref openDescriptorObjectOf(Thread& thread, Ref stream) {
    const Ref descriptor = descriptorObjectOf(thread, stream);
    if (descriptorOf(thread, descriptor) < 0) {
        throwJava(thread, kIOException, "Stream Closed");
    }
    return descriptor;
}

int streamFd(Thread& thread, Ref stream) {
    return descriptorOf(thread, openDescriptorObjectOf(thread, stream));
}

void openStream(Thread& thread, Ref stream, Ref name, int flags) {
    const std::string path = toUtf8(thread, name);
    Outcome outcome = openFile(thread, AT_FDCWD, path.c_str(), flags, 0666);
    UniqueFd file(static_cast<int>(outcome));
    if (struct stat status{}; file && fstat(file.get(), &status) == 0 && S_ISDIR(status.st_mode)) {
        outcome = -EISDIR;
    }
    if (outcome < 0) {
        throwJava(thread, "java/io/FileNotFoundException",
                  concat({path, " (", std::strerror(static_cast<int>(-outcome)), ")"}));
    }
    const Ref descriptor = descriptorObjectOf(thread, stream);
    setDescriptor(thread, descriptor, file.release());
    storeField(thread, descriptor, classOf(thread, descriptor).offsetOf("append"),
               (flags & O_APPEND) != 0);
}

void openForReading(Thread& thread, Ref self, Ref name) {
    openStream(thread, self, name, O_RDONLY);
}

void openForWriting(Thread& thread, Ref self, Ref name, bool append) {
    openStream(thread, self, name, O_WRONLY | O_CREAT | (append ? O_APPEND : O_TRUNC));
}

void openForRandomAccess(Thread& thread, Ref self, Ref name, std::int32_t mode) {
    constexpr std::int32_t kReadWrite = 2;
    constexpr std::int32_t kSync = 4;
    constexpr std::int32_t kDataSync = 8;
    openStream(thread, self, name,
               ((mode & kReadWrite) != 0 ? O_RDWR | O_CREAT : O_RDONLY) |
                   ((mode & kSync) != 0 ? O_SYNC : 0) | ((mode & kDataSync) != 0 ? O_DSYNC : 0));
}

/// Gives -1 at the end of the stream.
std::int32_t readStream(Thread& thread, Ref stream, ByteCursor into) {
    Outcome outcome = -EINTR;
    while (outcome == -EINTR) {
        outcome = readDescriptor(thread, openDescriptorObjectOf(thread, stream), into);
    }
    return orThrow(thread, outcome) == 0 ? -1 : static_cast<std::int32_t>(outcome);
}

std::int32_t readStreamByte(Thread& thread, Ref self) {
    std::uint8_t byte = 0;
    return readStream(thread, self, {addressAsLong(&byte), 1}) < 0 ? -1 : byte;
}

std::int32_t readStreamBytes(Thread& thread, Ref self, Ref array, std::int32_t offset,
                             std::int32_t length) {
    const ByteCursor into(thread, array, offset, length);
    return length == 0 ? 0 : readStream(thread, self, into);
}

void writeStream(Thread& thread, Ref stream, ByteCursor from) {
    while (from.remaining() > 0) {
        const Outcome outcome =
            writeDescriptor(thread, openDescriptorObjectOf(thread, stream), from);
        if (outcome != -EINTR) {
            orThrow(thread, outcome);
        }
    }
}

// FileOutputStream also passes whether it appends, which O_APPEND has already seen to.
template <class... Append>
void writeStreamByte(Thread& thread, Ref self, std::int32_t value, Append... /*append*/) {
    const auto byte = static_cast<std::uint8_t>(value);
    writeStream(thread, self, {addressAsLong(&byte), 1});
}

template <class... Append>
void writeStreamBytes(Thread& thread, Ref self, Ref array, std::int32_t offset, std::int32_t length,
                      Append... /*append*/) {
    writeStream(thread, self, {thread, array, offset, length});
}

std::int64_t streamLength(Thread& thread, Ref self) {
    return orThrow(thread, sizeOfFile(streamFd(thread, self)));
}

std::int64_t streamPosition(Thread& thread, Ref self) {
    return checkIo(thread, lseek(streamFd(thread, self), 0, SEEK_CUR));
}

/// Only readAllBytes and readNBytes ask, for a guess at the size; a pipe has no position.
std::int64_t inputPosition(Thread& thread, Ref self) {
    return std::max<off_t>(lseek(streamFd(thread, self), 0, SEEK_CUR), 0);
}

std::int64_t skipInStream(Thread& thread, Ref self, std::int64_t count) {
    checkIo(thread, lseek(streamFd(thread, self), count, SEEK_CUR));
    return count;
}

void seekInStream(Thread& thread, Ref self, std::int64_t position) {
    checkIo(thread, lseek(streamFd(thread, self), position, SEEK_SET));
}

void setStreamLength(Thread& thread, Ref self, std::int64_t length) {
    checkIo(thread, ftruncate(streamFd(thread, self), length));
    if (streamPosition(thread, self) > length) {
        seekInStream(thread, self, length);
    }
}

std::int32_t availableInStream(Thread& thread, Ref self) {
    thread.charge(kSystemCallWork);
    const int fd = streamFd(thread, self);
    struct stat status{};
    if (fstat(fd, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISBLK(status.st_mode)) {
        int waiting = 0;
        return ioctl(fd, FIONREAD, &waiting) == 0 ? waiting : 0;
    }
    const std::int64_t left = streamLength(thread, self) - streamPosition(thread, self);
    return static_cast<std::int32_t>(
        std::clamp<std::int64_t>(left, 0, std::numeric_limits<std::int32_t>::max()));
}

void closeFileDescriptor(Thread& thread, Ref self) {
    const int fd = descriptorOf(thread, self);
    setDescriptor(thread, self, -1);
    if (fd > STDERR_FILENO) {
        orThrow(thread, closeDescriptor(thread, fd));
    } else if (fd >= 0) {
        // A standard stream's number stays taken, or the next file to be opened would get it.
        orThrow(thread, disconnectDescriptor(thread, fd));
    }
}

void syncFileDescriptor(Thread& thread, Ref self) {
    const int fd = descriptorOf(thread, self);
    if (callSlowly(thread, [fd] { return outcomeOf(fsync(fd)); }) < 0) {
        throwJava(thread, "java/io/SyncFailedException", "sync failed");
    }
}

std::int64_t windowsHandleOf(Thread& /*thread*/, std::int32_t /*fd*/) { return -1; }

bool descriptorAppends(Thread& /*thread*/, std::int32_t fd) {
    const int flags = fcntl(fd, F_GETFL);
    return flags >= 0 && (flags & O_APPEND) != 0;
}

void closeForgottenFile(Thread& thread, std::int32_t fd, std::int64_t /*handle*/) {
    if (fd >= 0) {
        orThrow(thread, closeDescriptor(thread, fd));
    }
}

}  // namespace

NativeClasses fileStreamNatives() {
    static constexpr NativeMethod kDescriptor[] = {
        bind<closeFileDescriptor>("close0"),
        bind<syncFileDescriptor>("sync"),
        leaf<windowsHandleOf>("getHandle"),
        leaf<descriptorAppends>("getAppend"),
    };
    static constexpr NativeMethod kCleanable[] = {bind<closeForgottenFile>("cleanupClose0")};
    static constexpr NativeMethod kInput[] = {
        bind<openForReading>("open0"),         bind<readStreamByte>("read0"),
        bind<readStreamBytes>("readBytes"),    bind<streamLength>("length0"),
        bind<inputPosition>("position0"),      bind<skipInStream>("skip0"),
        bind<availableInStream>("available0"),
    };
    static constexpr NativeMethod kOutput[] = {
        bind<openForWriting>("open0"),
        bind<writeStreamByte<bool>>("write"),
        bind<writeStreamBytes<bool>>("writeBytes"),
    };
    static constexpr NativeMethod kRandomAccess[] = {
        bind<openForRandomAccess>("open0"),
        bind<readStreamByte>("read0"),
        bind<readStreamBytes>("readBytes"),
        bind<writeStreamByte<>>("write0"),
        bind<writeStreamBytes<>>("writeBytes"),
        bind<streamPosition>("getFilePointer"),
        bind<seekInStream>("seek0"),
        bind<streamLength>("length"),
        bind<setStreamLength>("setLength"),
    };
    static constexpr NativeClass kClasses[] = {
        {"java/io/FileDescriptor", kDescriptor},     {"java/io/FileCleanable", kCleanable},
        {"java/io/FileInputStream", kInput},         {"java/io/FileOutputStream", kOutput},
        {"java/io/RandomAccessFile", kRandomAccess},
    };
    return kClasses;
}

}  // namespace rtjvm::native
