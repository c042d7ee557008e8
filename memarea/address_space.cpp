#include "memarea/address_space.h"

#include <new>

namespace rtjvm {

void* AddressSpace::allocateMetadata(std::size_t bytes) {
    if (bytes > offsetOf(kScopedStart) - metadataTop_) {
        throw std::bad_alloc();
    }
    std::byte* start = base() + metadataTop_;
    metadataTop_ += roundToGranule(bytes);
    return start;
}

}  // namespace rtjvm
