#pragma once

// Calling Java from C++. Arguments and results have the C++ types of their Java types: bool,
// std::int8_t, char16_t, std::int16_t, std::int32_t, std::int64_t, float, double and Ref. These
// functions keep the arguments alive, but not the result. All of them throw JavaException.

#include <cstdint>
#include <span>
#include <string_view>
#include <type_traits>

#include "memarea/ref.h"
#include "vm/value.h"

namespace rtjvm {

struct Class;
struct Method;
class Thread;

/// Runs exactly this method: it neither selects an override nor initialises the class.
Value invokeMethod(Thread& thread, Method& method, std::span<const Slot> arguments);

/// The untyped forms of callStatic, callVirtual and construct.
Value invokeStatic(Thread& thread, std::string_view className, std::string_view name,
                   std::string_view descriptor, std::span<const Slot> arguments);
Value invokeVirtual(Thread& thread, std::string_view name, std::string_view descriptor,
                    std::span<const Slot> arguments);
/// The first slot is left free for the new object.
Ref invokeConstructor(Thread& thread, std::string_view className, std::string_view descriptor,
                      std::span<Slot> arguments);

/// Arguments laid out as a frame holds them.
template <class... Arguments>
class PackedArguments {
public:
    explicit PackedArguments(Arguments... arguments) {
        [[maybe_unused]] Slot* next = slots_;
        ((writeSlot(next, arguments), next += kSlotsOf<Arguments>), ...);
    }

    std::span<Slot> slots() { return {slots_, kCount}; }

private:
    static constexpr std::size_t kCount = (0 + ... + kSlotsOf<Arguments>);
    Slot slots_[kCount + 1] = {};
};

template <class Result>
Result resultAs([[maybe_unused]] Value value) {
    if constexpr (!std::is_void_v<Result>) {
        return value.as<Result>();
    }
}

/// Runs exactly this method, the receiver being the first argument.
template <class Result = void, class... Arguments>
Result callJava(Thread& thread, Method& method, Arguments... arguments) {
    return resultAs<Result>(
        invokeMethod(thread, method, PackedArguments<Arguments...>(arguments...).slots()));
}

/// Initialises a library class and calls one of its static methods.
template <class Result = void, class... Arguments>
Result callStatic(Thread& thread, std::string_view className, std::string_view name,
                  std::string_view descriptor, Arguments... arguments) {
    return resultAs<Result>(invokeStatic(thread, className, name, descriptor,
                                         PackedArguments<Arguments...>(arguments...).slots()));
}

/// Calls the method of that name which the receiver's class has or inherits.
template <class Result = void, class... Arguments>
Result callVirtual(Thread& thread, Ref receiver, std::string_view name, std::string_view descriptor,
                   Arguments... arguments) {
    return resultAs<Result>(
        invokeVirtual(thread, name, descriptor,
                      PackedArguments<Ref, Arguments...>(receiver, arguments...).slots()));
}

/// Java's `new`, for a library class.
template <class... Arguments>
Ref construct(Thread& thread, std::string_view className, std::string_view descriptor,
              Arguments... arguments) {
    return invokeConstructor(thread, className, descriptor,
                             PackedArguments<Ref, Arguments...>(kNull, arguments...).slots());
}

}  // namespace rtjvm
