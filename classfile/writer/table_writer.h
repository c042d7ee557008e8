#pragma once

#include <cstdint>
#include <initializer_list>
#include <vector>

#include "classfile/bytes.h"

namespace rtjvm::classfile {

/// Collects the rows of one of the class file's tables, which are written after their count.
class TableWriter {
public:
    /// Starts a row with some 16-bit numbers, and gives the bytes to append the rest of it to.
    std::vector<std::uint8_t>& addRow(std::initializer_list<std::uint16_t> numbers = {});
    void addAttribute(std::uint16_t nameIndex, Bytes contents);

    [[nodiscard]] std::uint16_t size() const { return size_; }
    void writeTo(std::vector<std::uint8_t>& out) const;

private:
    std::uint16_t size_ = 0;
    std::vector<std::uint8_t> rows_;
};

}  // namespace rtjvm::classfile
