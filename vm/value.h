#pragma once

#include <cstdint>
#include <cstring>
#include <type_traits>

namespace rtjvm {

/// One local variable, operand or argument. A long or a double takes two adjacent slots.
using Slot = std::uint32_t;

/// Java keeps boolean, byte, char and short in a slot as an int.
template <class T>
using Widened = std::conditional_t<(sizeof(T) < sizeof(Slot)), std::int32_t, T>;

template <class T>
inline constexpr int kSlotsOf = sizeof(Widened<T>) / sizeof(Slot);

template <class T>
[[gnu::always_inline]] inline T readSlot(const Slot* slot) {
    Widened<T> value;
    std::memcpy(&value, slot, sizeof value);
    return static_cast<T>(value);
}

template <class T>
[[gnu::always_inline]] inline void writeSlot(Slot* slot, T value) {
    const Widened<T> widened{value};
    std::memcpy(slot, &widened, sizeof widened);
}

/// The result of a call: any Java value, or nothing. It does not keep an object alive.
class Value {
public:
    template <class T>
    static Value of(T value) {
        Value result;
        writeSlot(result.slots_, value);
        return result;
    }

    template <class T>
    [[nodiscard]] T as() const {
        return readSlot<T>(slots_);
    }

private:
    Slot slots_[2] = {};
};

}  // namespace rtjvm
