#pragma once

#include <cstddef>

namespace rtjvm {

/// A range of zeroed address space. Pages cost memory only once they are touched.
class Reservation {
public:
    /// Throws std::system_error if the system refuses the address space.
    explicit Reservation(std::size_t bytes);
    Reservation(const Reservation&) = delete;
    Reservation& operator=(const Reservation&) = delete;
    ~Reservation();

    [[nodiscard]] std::byte* begin() const { return begin_; }
    [[nodiscard]] std::byte* end() const { return begin_ + size_; }
    [[nodiscard]] std::size_t size() const { return size_; }

private:
    std::byte* begin_;
    std::size_t size_;
};

}  // namespace rtjvm
