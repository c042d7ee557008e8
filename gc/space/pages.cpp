#include "gc/space/pages.h"

#include <sys/mman.h>

#include <cstdint>
#include <cstring>

namespace rtjvm::gc {
namespace {

constexpr std::size_t kSmallestPage = 4096;

}  // namespace

void releasePages(std::byte* base, std::size_t offset) {
    // The system keeps locked pages, and then they must be zeroed here.
    if (madvise(base + offset, kReleaseBytes, MADV_DONTNEED) != 0) {
        std::memset(base + offset, 0, kReleaseBytes);
    }
}

void touchPages(std::span<std::byte> region, WorkMeter& meter) {
    for (std::size_t offset = 0; offset < region.size(); offset += kSmallestPage) {
        volatile std::byte* page = &region[offset];
        const std::byte content = *page;
        *page = content;
        meter.charge(workForBytes(kSmallestPage));
    }
}

void setHugePages(std::span<std::byte> region, bool wanted) {
    const std::size_t unaligned = -reinterpret_cast<std::uintptr_t>(region.data()) % kReleaseBytes;
    if (region.size() > unaligned) {
        madvise(&region[unaligned], region.size() - unaligned,
                wanted ? MADV_HUGEPAGE : MADV_NOHUGEPAGE);
    }
}

void poisonMemory(std::byte* start, std::size_t bytes) {
    std::memset(start, 0xDB, bytes < kReleaseBytes ? bytes : kReleaseBytes);
}

bool HighWater::releaseDownTo(std::byte* base, std::size_t floor, Work& budget) {
    while (true) {
        const std::size_t piece = (mark_ - 1) / kReleaseBytes * kReleaseBytes;
        if (piece < floor) {
            return true;
        }
        if (budget <= 0) {
            return false;
        }
        releasePages(base, piece);
        mark_ = piece;
        budget -= kReleaseWork;
    }
}

}  // namespace rtjvm::gc
