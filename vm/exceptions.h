#pragma once

// Throwing Java exceptions from C++. Class names are those of library classes, with slashes.

#include <cstdint>
#include <string>
#include <string_view>

#include "memarea/ref.h"

namespace rtjvm {

struct Class;
class Thread;

/// Unwinds C++ frames while the throwable waits in the thread. Whoever catches this either throws
/// it on or calls Thread::takeException.
struct JavaException {};

/// An empty message becomes null. If making the throwable fails, the result is that failure: an
/// OutOfMemoryError or a StackOverflowError. So this never throws.
Ref newThrowable(Thread& thread, std::string_view className, std::string_view message = {},
                 Ref cause = kNull);

[[noreturn]] void throwObject(Thread& thread, Ref throwable);
[[noreturn]] void throwJava(Thread& thread, std::string_view className,
                            std::string_view message = {}, Ref cause = kNull);

/// These two need no room in the exhausted area and run no Java code.
Ref newStackOverflowError(Thread& thread);
Ref newOutOfMemoryError(Thread& thread, std::string_view message);
[[noreturn]] void throwStackOverflow(Thread& thread);
[[noreturn]] void throwOutOfMemory(Thread& thread, std::string_view message);

[[noreturn]] void throwNullPointer(Thread& thread);
/// An UnsupportedOperationException: "rtjvm does not support <feature>".
[[noreturn]] void throwUnsupported(Thread& thread, std::string_view feature);

/// With OpenJDK's messages.
Ref newArrayIndexException(Thread& thread, std::int32_t index, std::int32_t length);
Ref newClassCastException(Thread& thread, const Class& actual, const Class& wanted);
Ref newArrayStoreException(Thread& thread, const Class& stored);

inline Ref requireNonNull(Thread& thread, Ref object) {
    if (object == kNull) [[unlikely]] {
        throwNullPointer(thread);
    }
    return object;
}

/// Whether the exception that is being thrown is an instance of that library class.
bool pendingExceptionIs(Thread& thread, std::string_view className);

/// Sets aside the error that reports a full immortal area. The VM calls this as it boots.
void reserveErrors(Thread& thread);

/// The class and the detail message: "java.lang.Error: message". It runs no Java code.
std::string summarizeThrowable(Thread& thread, Ref throwable);

/// As Throwable.printStackTrace prints it, but without running Java code, so that it works while
/// the library is booting or memory is exhausted.
std::string describeThrowable(Thread& thread, Ref throwable);

}  // namespace rtjvm
