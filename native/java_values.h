#pragma once

// Between Java's values and C++'s. New arrays and strings go in the thread's current area.

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "memarea/ref.h"
#include "support/function_ref.h"

namespace rtjvm {
struct Class;
class Thread;
}  // namespace rtjvm

namespace rtjvm::native {

Ref newByteArray(Thread& thread, std::span<const std::uint8_t> bytes);
Ref newByteArray(Thread& thread, std::string_view bytes);

/// A whole byte array. Throws if it is null.
std::string contentsOf(Thread& thread, Ref byteArray);

/// Part of a byte array. Throws if the array is null or the range is not inside it.
std::vector<std::uint8_t> copyOfBytes(Thread& thread, Ref array, std::int32_t offset,
                                      std::int32_t length);

/// An array of a library class, with `element(i)` at each index.
Ref newArrayOf(Thread& thread, std::string_view className, std::size_t length,
               FunctionRef<Ref(std::size_t)> element);

Ref newStringArray(Thread& thread, std::span<const std::string> strings);
Ref newClassArray(Thread& thread, std::span<Class* const> classes);

/// A static int field that `owner` declares. As getstatic does, it first initialises the class.
std::int32_t staticIntOf(Thread& thread, Class& owner, std::string_view name);

/// Null for null.
Ref mirrorOrNull(Thread& thread, Class* klass);

/// Null for empty text.
Ref stringOrNull(Thread& thread, std::string_view text);

}  // namespace rtjvm::native
