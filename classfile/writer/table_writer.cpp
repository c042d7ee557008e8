#include "classfile/writer/table_writer.h"

#include <limits>

namespace rtjvm::classfile {

std::vector<std::uint8_t>& TableWriter::addRow(std::initializer_list<std::uint16_t> numbers) {
    if (size_ == std::numeric_limits<std::uint16_t>::max()) {
        throwFormatError({"A table of a class file cannot have more than 65535 rows"});
    }
    ++size_;
    for (const std::uint16_t number : numbers) {
        appendU2(rows_, number);
    }
    return rows_;
}

void TableWriter::addAttribute(std::uint16_t nameIndex, Bytes contents) {
    appendU4(addRow({nameIndex}), contents.size());
    rows_.insert(rows_.end(), contents.begin(), contents.end());
}

void TableWriter::writeTo(std::vector<std::uint8_t>& out) const {
    appendU2(out, size_);
    out.insert(out.end(), rows_.begin(), rows_.end());
}

}  // namespace rtjvm::classfile
