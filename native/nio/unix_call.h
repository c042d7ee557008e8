#pragma once

// Natives under sun.nio.fs take paths as the addresses of C strings, and throw UnixException.

#include <cstdint>
#include <type_traits>

#include "native/io/byte_cursor.h"
#include "native/io/system_call.h"
#include "vm/call.h"
#include "vm/exceptions.h"

namespace rtjvm::native {

/// The address of a C string.
using NativeText = std::int64_t;

inline const char* textAt(NativeText address) { return pointerAt<const char>(address); }

[[noreturn]] inline void throwUnixError(Thread& thread, int error) {
    throwObject(thread, construct(thread, "sun/nio/fs/UnixException", "(I)V", error));
}

inline std::int32_t orUnixError(Thread& thread, Outcome outcome) {
    if (outcome < 0) {
        throwUnixError(thread, static_cast<int>(-outcome));
    }
    return static_cast<std::int32_t>(outcome);
}

/// For the result of the call that has just been made.
inline std::int32_t checkUnix(Thread& thread, std::int64_t result) {
    return orUnixError(thread, charged(thread, result));
}

/// The same for a call that gives null on failure.
template <class T>
T* checkUnix(Thread& thread, T* result) {
    checkUnix(thread, result == nullptr ? -1 : 0);
    return result;
}

/// A Java argument on its way into a system call: a long may be a number or an address.
template <class Value>
struct UnixArgument {
    Value value;

    template <class Parameter>
    operator Parameter() const {
        if constexpr (std::is_pointer_v<Parameter>) {
            return pointerAt<std::remove_pointer_t<Parameter>>(value);
        } else {
            return static_cast<Parameter>(value);
        }
    }
};

/// The native for a system call whose Java parameters match its own one for one.
template <auto kCall, class Result, class... Parameters>
Result unixCall(Thread& thread, Parameters... parameters) {
    return static_cast<Result>(checkUnix(thread, kCall(UnixArgument<Parameters>{parameters}...)));
}

}  // namespace rtjvm::native
