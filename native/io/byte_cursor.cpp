#include "native/io/byte_cursor.h"

#include <algorithm>

#include "vm/exceptions.h"
#include "vm/objects.h"

namespace rtjvm::native {

ByteCursor::ByteCursor(Thread& thread, Ref array, std::int32_t offset, std::int32_t length)
    : array_(requireNonNull(thread, array)),
      start_(static_cast<std::int64_t>(firstElementOffset(1)) + offset),
      length_(static_cast<std::size_t>(length)) {
    if (offset < 0 || length < 0 || length > arrayLength(thread, array) - offset) {
        throwJava(thread, "java/lang/IndexOutOfBoundsException");
    }
}

ByteCursor::ByteCursor(std::int64_t address, std::int64_t length)
    : start_(address), length_(static_cast<std::size_t>(length)) {}

std::span<std::uint8_t> ByteCursor::next(Thread& thread, std::size_t limit) const {
    const std::int64_t origin = array_ == kNull ? 0 : addressAsLong(bodyOf(thread, array_));
    return {pointerAt<std::uint8_t>(origin + start_) + done_, std::min(limit, remaining())};
}

void ByteCursor::filled(Thread& thread, std::size_t count) {
    if (array_ != kNull) {
        mirrorWrite(thread.vm(), array_, static_cast<std::size_t>(start_) + done_, count);
    }
    done_ += count;
}

}  // namespace rtjvm::native
