// javax.realtime.PhysicalRange: parts of the file that --raw-memory names. A physical address is an
// offset in that file.

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <limits>
#include <map>

#include "native/realtime/area_lookup.h"
#include "native/registry.h"
#include "support/files.h"
#include "support/text.h"
#include "vm/options.h"

namespace rtjvm::native {
namespace {

struct PhysicalFile {
    struct Claim {
        ByteRange range;
        /// It holds objects, so nothing else may touch it.
        bool exclusive;
    };

    UniqueFd fd;
    std::int64_t size = 0;
    std::map<std::int64_t, Claim> claims;
    std::int64_t lastTicket = 0;
};

[[noreturn]] void throwPhysicalFileError(Thread& thread, std::string_view action) {
    throwJava(thread, "javax/realtime/UnsupportedPhysicalMemoryException",
              concat({"cannot ", action, " ", thread.vm().options().rawMemoryFile, ": ",
                      std::strerror(errno)}));
}

PhysicalFile& physicalFile(Thread& thread) {
    auto& file = thread.vm().state<PhysicalFile>();
    if (file.fd) {
        return file;
    }
    const std::string& path = thread.vm().options().rawMemoryFile;
    if (path.empty()) {
        throwJava(thread, "java/lang/SecurityException",
                  "raw and physical memory are off; name a file or device with --raw-memory=FILE");
    }
    // O_SYNC makes a mapping of /dev/mem uncached.
    UniqueFd fd(open(path.c_str(), O_RDWR | O_SYNC | O_CLOEXEC | O_NONBLOCK));
    struct stat status{};
    if (!fd || fstat(fd.get(), &status) != 0) {
        throwPhysicalFileError(thread, "open");
    }
    file.size = S_ISCHR(status.st_mode) ? std::numeric_limits<std::int64_t>::max()
                                        : lseek(fd.get(), 0, SEEK_END);
    if (file.size < 0) {
        throwPhysicalFileError(thread, "measure");
    }
    file.fd = std::move(fd);
    return file;
}

std::int64_t physicalSize(Thread& thread) { return physicalFile(thread).size; }

std::int64_t physicalPageSize(Thread& /*thread*/) { return sysconf(_SC_PAGESIZE); }

ByteRange rangeAt(std::int64_t base, std::int64_t size) {
    return {static_cast<std::uint64_t>(base), static_cast<std::uint64_t>(base + size)};
}

/// The end of a claim that is in the way of a new one, or -1.
std::int64_t endOfConflict(Thread& thread, std::int64_t base, std::int64_t size, bool exclusive) {
    const ByteRange wanted = rangeAt(base, size);
    for (const auto& [ticket, claim] : physicalFile(thread).claims) {
        if ((exclusive || claim.exclusive) && claim.range.begin < wanted.end &&
            wanted.begin < claim.range.end) {
            return static_cast<std::int64_t>(claim.range.end);
        }
    }
    return -1;
}

/// 0 if the range is taken.
std::int64_t claimRange(Thread& thread, std::int64_t base, std::int64_t size, bool exclusive) {
    if (endOfConflict(thread, base, size, exclusive) >= 0) {
        return 0;
    }
    PhysicalFile& file = physicalFile(thread);
    file.claims[++file.lastTicket] = {rangeAt(base, size), exclusive};
    return file.lastTicket;
}

void releaseClaim(Thread& thread, std::int64_t ticket) {
    physicalFile(thread).claims.erase(ticket);
}

std::int64_t mapPhysical(Thread& thread, std::int64_t base, std::int64_t size, std::int64_t at,
                         int flags) {
    const int fd = physicalFile(thread).fd.get();
    const std::int64_t lead = base % physicalPageSize(thread);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): Java holds addresses as longs
    void* wanted = at != 0 ? reinterpret_cast<void*>(at - lead) : nullptr;
    void* mapping = mmap(wanted, static_cast<std::size_t>(lead + size), PROT_READ | PROT_WRITE,
                         MAP_SHARED | flags, fd, base - lead);
    if (mapping == MAP_FAILED) {
        throwPhysicalFileError(thread, "map");
    }
    return reinterpret_cast<std::int64_t>(mapping) + lead;
}

std::int64_t mapRange(Thread& thread, std::int64_t base, std::int64_t size, std::int64_t at) {
    return mapPhysical(thread, base, size, at, at != 0 ? MAP_FIXED_NOREPLACE : 0);
}

void unmapRange(Thread& thread, std::int64_t address, std::int64_t size) {
    const std::int64_t lead = address % physicalPageSize(thread);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): Java holds addresses as longs
    munmap(reinterpret_cast<void*>(address - lead), static_cast<std::size_t>(lead + size));
}

std::int64_t mapUnderArea(Thread& thread, std::int64_t base, AreaId id) {
    Area& area = areaWithId(thread, id);
    const auto at = reinterpret_cast<std::int64_t>(thread.vm().base() + area.range().begin);
    if (area.size() > 0) {
        mapPhysical(thread, base, static_cast<std::int64_t>(area.size()), at, MAP_FIXED);
        area.markDirty();
    }
    return at;
}

}  // namespace

NativeClasses physicalRangeNatives() {
    static constexpr NativeMethod kRange[] = {
        bind<physicalSize>("fileSize"),       leaf<physicalPageSize>("pageSize"),
        bind<endOfConflict>("endOfConflict"), bind<claimRange>("claim"),
        bind<releaseClaim>("release"),        bind<mapUnderArea>("mapUnderArea"),
    };
    static constexpr NativeMethod kMapping[] = {
        bind<mapRange>("map"),
        leaf<unmapRange>("unmap"),
    };
    static constexpr NativeClass kClasses[] = {
        {"javax/realtime/PhysicalRange", kRange},
        {"javax/realtime/PhysicalMapping", kMapping},
    };
    return kClasses;
}

}  // namespace rtjvm::native
