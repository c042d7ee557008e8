#pragma once

// Allocation in the metadata zone. Nothing there is ever freed, so no destructor runs.

#include <algorithm>
#include <memory>
#include <span>
#include <string_view>
#include <type_traits>
#include <utility>

#include "vm/memory.h"

namespace rtjvm {

template <class T, class... Arguments>
T& newMetadata(Memory& memory, Arguments&&... arguments) {
    static_assert(std::is_trivially_destructible_v<T>);
    return *new (memory.allocateMetadata(sizeof(T))) T{std::forward<Arguments>(arguments)...};
}

/// The zone is zeroed already, so pages of an array of numbers or pointers stay untouched.
template <class T>
std::span<T> newMetadataArray(Memory& memory, std::size_t count) {
    static_assert(std::is_trivially_destructible_v<T>);
    T* first = static_cast<T*>(memory.allocateMetadata(count * sizeof(T)));
    std::uninitialized_default_construct_n(first, count);
    return {first, count};
}

template <class T>
std::span<T> copyToMetadata(Memory& memory, std::span<const T> items) {
    const std::span<T> copy = newMetadataArray<T>(memory, items.size());
    std::copy(items.begin(), items.end(), copy.begin());
    return copy;
}

inline std::string_view copyToMetadata(Memory& memory, std::string_view text) {
    return {copyToMetadata<char>(memory, text).data(), text.size()};
}

}  // namespace rtjvm
