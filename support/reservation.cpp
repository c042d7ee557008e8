#include "support/reservation.h"

#include <sys/mman.h>

#include <cerrno>
#include <string>
#include <system_error>

namespace rtjvm {

Reservation::Reservation(std::size_t bytes) : size_(bytes) {
    void* mapping = mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
                         MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (mapping == MAP_FAILED) {
        throw std::system_error(
            errno, std::generic_category(),
            "cannot reserve " + std::to_string(bytes) + " bytes of address space");
    }
    begin_ = static_cast<std::byte*>(mapping);
}

Reservation::~Reservation() { munmap(begin_, size_); }

}  // namespace rtjvm
