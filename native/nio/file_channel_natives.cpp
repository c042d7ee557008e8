// What only a file's channel can do: positions, locks and mappings.

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <climits>
#include <csignal>
#include <limits>
#include <tuple>

#include "native/io/descriptors.h"
#include "native/nio/channel_status.h"
#include "native/registry.h"
#include "vm/blocking.h"
#include "vm/exceptions.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

constexpr std::int64_t kPagesInSlice = 64;

/// A negative offset asks for the position.
std::int64_t seekInChannel(Thread& thread, Ref descriptor, std::int64_t offset) {
    const int fd = descriptorOf(thread, descriptor);
    return checkIo(thread, offset < 0 ? lseek(fd, 0, SEEK_CUR) : lseek(fd, offset, SEEK_SET));
}

std::int64_t channelSize(Thread& thread, Ref descriptor) {
    return orThrow(thread, sizeOfFile(descriptorOf(thread, descriptor)));
}

std::int32_t truncateChannel(Thread& thread, Ref descriptor, std::int64_t size) {
    return checkIo(thread, ftruncate(descriptorOf(thread, descriptor), size));
}

std::int32_t forceChannel(Thread& thread, Ref descriptor, bool withMetadata) {
    const int fd = descriptorOf(thread, descriptor);
    return channelStatus(thread, callSlowly(thread, [&] {
                             return outcomeOf(withMetadata ? fsync(fd) : fdatasync(fd));
                         }));
}

/// Gives the block size that transfers must then keep to.
std::int32_t bypassPageCache(Thread& thread, Ref descriptor) {
    const int fd = descriptorOf(thread, descriptor);
    struct statvfs disk{};
    checkIo(thread, fcntl(fd, F_SETFL, fcntl(fd, F_GETFL) | O_DIRECT));
    checkIo(thread, fstatvfs(fd, &disk));
    return static_cast<std::int32_t>(disk.f_frsize);
}

Outcome setRegionLock(Thread& thread, Ref descriptor, short type, std::int64_t start,
                      std::int64_t size) {
    struct flock region{};
    region.l_type = type;
    region.l_whence = SEEK_SET;
    region.l_start = start;
    region.l_len = size == std::numeric_limits<std::int64_t>::max() ? 0 : size;
    return charged(thread, fcntl(descriptorOf(thread, descriptor), F_SETLK, &region));
}

std::int32_t lockRegion(Thread& thread, Ref descriptor, bool waits, std::int64_t start,
                        std::int64_t size, bool shared) {
    constexpr std::int32_t kRefused = -1;
    constexpr std::int32_t kTryAgain = 2;
    const Outcome outcome =
        setRegionLock(thread, descriptor, shared ? F_RDLCK : F_WRLCK, start, size);
    if (outcome != -EAGAIN && outcome != -EACCES) {
        return static_cast<std::int32_t>(orThrow(thread, outcome));
    }
    if (!waits) {
        return kRefused;
    }
    // No descriptor tells when another process lets go, so the caller's loop asks again.
    thread.scheduler().block(thread, after(thread.scheduler().now(), 10 * kMillisecond));
    return kTryAgain;
}

void unlockRegion(Thread& thread, Ref descriptor, std::int64_t start, std::int64_t size) {
    orThrow(thread, setRegionLock(thread, descriptor, F_UNLCK, start, size));
}

void identifyChannelFile(Thread& thread, Ref key, Ref descriptor) {
    struct stat status{};
    checkIo(thread, fstat(descriptorOf(thread, descriptor), &status));
    const Class& owner = classOf(thread, key);
    storeField(thread, key, owner.offsetOf("st_dev"), status.st_dev);
    storeField(thread, key, owner.offsetOf("st_ino"), status.st_ino);
}

/// The access may be in a leaf native, which cannot throw, so the VM can only say why it ends.
void reportLostMapping(int /*signal*/) {
    constexpr std::string_view kMessage =
        "rtjvm: a mapped file has been cut short, or its disk is full\n";
    std::ignore = write(STDERR_FILENO, kMessage.data(), kMessage.size());
    _exit(1);
}

std::int64_t mapChannel(Thread& thread, Ref channel, std::int32_t mode, std::int64_t offset,
                        std::int64_t length, bool synchronous) {
    constexpr std::int32_t kReadOnly = 0;
    constexpr std::int32_t kPrivate = 2;
    const Ref descriptor = loadReference(thread, channel, classOf(thread, channel).offsetOf("fd"));
    const int sharing = synchronous ? MAP_SHARED_VALIDATE | MAP_SYNC : MAP_SHARED;
    void* mapping = mmap(
        nullptr, static_cast<std::size_t>(length), PROT_READ | (mode == kReadOnly ? 0 : PROT_WRITE),
        mode == kPrivate ? MAP_PRIVATE : sharing, descriptorOf(thread, descriptor), offset);
    if (mapping == MAP_FAILED && errno == ENOMEM) {
        throwOutOfMemory(thread, "Map failed");
    }
    const std::int64_t address = checkIo(thread, addressAsLong(mapping));
    std::signal(SIGBUS, reportLostMapping);
    return address;
}

/// Applies a system call to a mapping a few pages at a time. Gives the first failure, or else 0.
Outcome forEachMappedSlice(Thread& thread, std::int64_t address, std::int64_t length,
                           FunctionRef<int(void*, std::size_t)> call) {
    const std::int64_t slice = kPagesInSlice * std::int64_t{getpagesize()};
    Outcome outcome = 0;
    for (std::int64_t done = 0; done < length && outcome == 0; done += slice) {
        outcome = outcomeOf(call(pointerAt<void>(address + done),
                                 static_cast<std::size_t>(std::min(slice, length - done))));
        thread.charge(kWorkChunk);
    }
    return outcome;
}

std::int32_t unmapChannel(Thread& thread, std::int64_t address, std::int64_t length) {
    return channelStatus(
        thread, forEachMappedSlice(thread, address, length, [](void* start, std::size_t size) {
            return munmap(start, size);
        }));
}

template <int kAdvice>
void adviseOnMapping(Thread& thread, std::int64_t address, std::int64_t length) {
    orThrow(thread, forEachMappedSlice(thread, address, length, [](void* start, std::size_t size) {
                return madvise(start, size, kAdvice);
            }));
}

bool isMappingResident(Thread& thread, std::int64_t address, std::int64_t length,
                       std::int64_t /*pages*/) {
    bool resident = true;
    orThrow(thread, forEachMappedSlice(thread, address, length, [&](void* start, std::size_t size) {
                std::array<unsigned char, kPagesInSlice> pages{};
                pages.fill(1);
                const int result = mincore(start, size, pages.data());
                resident &= std::all_of(pages.begin(), pages.end(),
                                        [](unsigned page) { return (page & 1) != 0; });
                return result;
            }));
    return resident;
}

void forceMapping(Thread& thread, Ref /*descriptor*/, std::int64_t address, std::int64_t length) {
    orThrow(thread, callSlowly(thread, [&] {
                return outcomeOf(
                    msync(pointerAt<void>(address), static_cast<std::size_t>(length), MS_SYNC));
            }));
}

/// sendfile could block the whole VM; refused, the JDK copies through a buffer.
std::int64_t refuseDirectTransfer(Thread& /*thread*/, Ref /*channel*/, Ref /*from*/,
                                  std::int64_t /*position*/, std::int64_t /*count*/, Ref /*to*/) {
    return kChannelUnsupported;
}

std::int64_t mappingGranularity(Thread& /*thread*/) { return getpagesize(); }

}  // namespace

NativeClasses fileChannelNatives() {
    static constexpr NativeMethod kDispatcher[] = {
        bind<seekInChannel>("seek0"),
        bind<channelSize>("size0"),
        bind<truncateChannel>("truncate0"),
        bind<forceChannel>("force0"),
        bind<bypassPageCache>("setDirect0"),
        bind<lockRegion>("lock0"),
        bind<unlockRegion>("release0"),
        leaf<constantNative<true>>("canTransferToFromOverlappedMap0"),
    };
    static constexpr NativeMethod kChannel[] = {
        leaf<mappingGranularity>("initIDs"),
        bind<mapChannel>("map0"),
        bind<unmapChannel>("unmap0"),
        leaf<refuseDirectTransfer>("transferTo0"),
        leaf<constantNative<INT_MAX>>("maxDirectTransferSize0"),
    };
    static constexpr NativeMethod kKey[] = {bind<identifyChannelFile>("init")};
    static constexpr NativeMethod kMappings[] = {
        bind<isMappingResident>("isLoaded0"),
        bind<adviseOnMapping<MADV_WILLNEED>>("load0"),
        bind<adviseOnMapping<MADV_DONTNEED>>("unload0"),
        bind<forceMapping>("force0"),
    };
    static constexpr NativeClass kClasses[] = {
        {"sun/nio/ch/FileDispatcherImpl", kDispatcher},
        {"sun/nio/ch/FileChannelImpl", kChannel},
        {"sun/nio/ch/FileKey", kKey},
        {"java/nio/MappedMemoryUtils", kMappings},
    };
    return kClasses;
}

}  // namespace rtjvm::native
