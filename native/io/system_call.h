#pragma once

// Turning the results of system calls into Java's, and keeping slow calls off the VM's thread.

#include <cerrno>
#include <cstdint>
#include <string_view>

#include "support/function_ref.h"
#include "vm/thread.h"

namespace rtjvm::native {

/// What a quick system call is charged: about a microsecond.
inline constexpr Work kSystemCallWork = 500;

inline constexpr std::string_view kIOException = "java/io/IOException";

/// A system call's result, or minus its errno. Other threads share errno, so it cannot be left
/// there while work is charged.
using Outcome = std::int64_t;

inline Outcome outcomeOf(std::int64_t result) { return result < 0 ? -errno : result; }

/// Takes the result of the call that has just been made, and charges for that call.
inline Outcome charged(Thread& thread, std::int64_t result) {
    const Outcome outcome = outcomeOf(result);
    thread.charge(kSystemCallWork);
    return outcome;
}

/// Throws with the system's text for `error` as the message.
[[noreturn]] void throwSystemError(Thread& thread, int error,
                                   std::string_view className = kIOException);

inline std::int64_t orThrow(Thread& thread, Outcome outcome) {
    if (outcome < 0) {
        throwSystemError(thread, static_cast<int>(-outcome));
    }
    return outcome;
}

/// For the result of the call that has just been made: charges, and throws IOException on failure.
template <class Result>
Result checkIo(Thread& thread, Result result) {
    return static_cast<Result>(orThrow(thread, charged(thread, result)));
}

/// Makes a call that may block for long and that has no descriptor to wait on, such as a name
/// look-up, on a host thread of its own. Only `thread` is parked. `call` must not touch the VM.
Outcome callAside(Thread& thread, FunctionRef<Outcome()> call);

/// As callAside, for a call that ends without the program's help. On the virtual clock it is made
/// in place, so that how long the host takes cannot show.
Outcome callSlowly(Thread& thread, FunctionRef<Outcome()> call);

/// For natives that are a constant here.
template <auto kValue>
auto constantNative(Thread& /*thread*/) {
    return kValue;
}

/// For natives that only cache JNI identifiers.
inline void needlessNative(Thread& /*thread*/) {}

}  // namespace rtjvm::native
