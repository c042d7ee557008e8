#pragma once

// The big-endian numbers that class files are made of.

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "classfile/error.h"

namespace rtjvm::classfile {

using Bytes = std::span<const std::uint8_t>;

inline std::uint16_t readU2(const std::uint8_t* at) {
    return static_cast<std::uint16_t>(at[0] << 8 | at[1]);
}

inline std::uint32_t readU4(const std::uint8_t* at) {
    return std::uint32_t{readU2(at)} << 16 | readU2(at + 2);
}

inline void appendU2(std::vector<std::uint8_t>& out, std::size_t value) {
    out.push_back(static_cast<std::uint8_t>(value >> 8));
    out.push_back(static_cast<std::uint8_t>(value));
}

inline void appendU4(std::vector<std::uint8_t>& out, std::size_t value) {
    appendU2(out, value >> 16);
    appendU2(out, value);
}

/// Reads from front to back, and throws ClassFileError rather than pass the end.
class ByteReader {
public:
    explicit ByteReader(Bytes bytes) : rest_(bytes) {}

    std::uint8_t u1() { return take(1)[0]; }
    std::uint16_t u2() { return readU2(take(2).data()); }
    std::uint32_t u4() { return readU4(take(4).data()); }

    Bytes take(std::size_t count) {
        if (count > rest_.size()) [[unlikely]] {
            throwFormatError({"Truncated class file"});
        }
        const Bytes taken = rest_.first(count);
        rest_ = rest_.subspan(count);
        return taken;
    }

    [[nodiscard]] Bytes rest() const { return rest_; }
    [[nodiscard]] bool atEnd() const { return rest_.empty(); }

private:
    Bytes rest_;
};

}  // namespace rtjvm::classfile
