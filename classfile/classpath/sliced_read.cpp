#include "classfile/classpath/sliced_read.h"

#include <algorithm>

#include "classfile/classpath/class_path_entry.h"
#include "support/text.h"

namespace rtjvm::classfile {

std::vector<std::uint8_t> readSliced(std::string_view name, std::uint64_t size, std::size_t slice,
                                     FunctionRef<std::size_t(std::span<std::uint8_t>)> readSome) {
    if (size > kMaxEntrySize) {
        throw ClassPathError(concat(
            {name, " has ", formatSize(size), ", and the limit is ", formatSize(kMaxEntrySize)}));
    }
    // Asking for one byte more reaches the end of the file, which is where checksums are checked.
    const std::size_t room = size + 1;
    std::vector<std::uint8_t> bytes;
    bytes.reserve(room);
    for (std::size_t count = 1; count != 0 && bytes.size() < room;) {
        const std::size_t filled = bytes.size();
        bytes.resize(std::min(filled + slice, room));
        count = readSome(std::span(bytes).subspan(filled));
        bytes.resize(filled + count);
    }
    if (bytes.size() != size) {
        throw ClassPathError(concat({name, " does not have the size that it states"}));
    }
    return bytes;
}

}  // namespace rtjvm::classfile
