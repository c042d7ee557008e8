#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "memarea/address_space.h"
#include "memarea/layout.h"
#include "memarea/ref.h"

// An object has one of two shapes, the same for every area in a run.
//
//   direct:         ref -> | class | state | fields ...
//
//   with handles:   ref -> | class | body  |
//                                     `-> | unused | state | fields ...
//
// Field offsets count from the body, which in the direct shape is the object itself. An array has
// its length where the first field would be.
//
//   state:  | lock owner: 16 | recursion: 7 | inflated: 1 | collector: 8 |

namespace rtjvm {

enum class ObjectShape : std::uint8_t { Direct, Handles };

inline constexpr std::uint32_t kBodyOffset = 4;
inline constexpr std::uint32_t kStateOffset = 4;
inline constexpr std::size_t kHandleBytes = 8;
/// The bits of the state word that locking must leave as they are.
inline constexpr std::uint32_t kCollectorStateMask = 0xFF;

template <class T>
[[gnu::always_inline]] inline T loadAt(const std::byte* address) {
    T value;
    std::memcpy(&value, address, sizeof value);
    return value;
}

template <class T>
[[gnu::always_inline]] inline void storeAt(std::byte* address, T value) {
    std::memcpy(address, &value, sizeof value);
}

[[gnu::always_inline]] inline ClassId classWord(std::byte* base, Ref ref) {
    return loadAt<ClassId>(addressOf(base, ref));
}

[[gnu::always_inline]] inline Layout& layoutOf(std::byte* base, Ref ref) {
    return layoutAt(base, classWord(base, ref));
}

/// The pointer is good only until the next allocation or poll.
[[gnu::always_inline]] inline std::byte* bodyOf(std::byte* base, ObjectShape shape, Ref ref) {
    std::byte* address = addressOf(base, ref);
    return shape == ObjectShape::Handles ? addressOf(base, loadAt<Ref>(address + kBodyOffset))
                                         : address;
}

[[gnu::always_inline]] inline std::uint32_t& stateWord(std::byte* body) {
    return *reinterpret_cast<std::uint32_t*>(body + kStateOffset);
}

[[gnu::always_inline]] inline std::int32_t lengthIn(const std::byte* body) {
    return loadAt<std::int32_t>(body + kLengthOffset);
}

inline std::size_t bodyBytes(const Layout& layout, const std::byte* body) {
    return layout.isArray()
               ? arrayBytes(layout.elementBytes, static_cast<std::size_t>(lengthIn(body)))
               : layout.instanceBytes;
}

/// What an object with a body of that size takes in an immortal or scoped area.
constexpr std::size_t footprint(ObjectShape shape, std::size_t bytes) {
    return shape == ObjectShape::Handles ? bytes + kHandleBytes : bytes;
}

/// Makes an object of the `footprint` zeroed bytes at `ref`. Its body follows its handle, if any.
inline void formatObject(std::byte* base, ObjectShape shape, Ref ref, ClassId id) {
    storeAt(addressOf(base, ref), id);
    if (shape == ObjectShape::Handles) {
        storeAt(addressOf(base, ref) + kBodyOffset, advance(ref, kHandleBytes));
    }
}

}  // namespace rtjvm
