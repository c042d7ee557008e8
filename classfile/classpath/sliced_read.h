#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "support/function_ref.h"

namespace rtjvm::classfile {

/// Reads a file that claims to have `size` bytes, at most `slice` of them at a time. `readSome`
/// gives the number of bytes that it read, and zero at the end. Throws ClassPathError if the claim
/// is false or beyond kMaxEntrySize.
std::vector<std::uint8_t> readSliced(std::string_view name, std::uint64_t size, std::size_t slice,
                                     FunctionRef<std::size_t(std::span<std::uint8_t>)> readSome);

}  // namespace rtjvm::classfile
