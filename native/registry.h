#pragma once

// Binds C++ functions to Java methods. To add natives, write a file NAME_natives.cpp anywhere
// under native/ that defines nameNatives(); the build finds it. In system_natives.cpp:
//
//     std::int32_t identityHashCode(Thread& thread, Ref object) { ... }
//
//     NativeClasses systemNatives() {
//         static constexpr NativeMethod kSystem[] = {leaf<identityHashCode>("identityHashCode")};
//         static constexpr NativeClass kClasses[] = {{"java/lang/System", kSystem}};
//         return kClasses;
//     }
//
// A function takes the thread, the receiver if there is one, and the arguments as bool,
// std::int8_t, char16_t, std::int16_t, std::int32_t, std::int64_t, float, double or Ref. A method
// is matched by its name and those types. Give its descriptor as well if overloads differ only in
// their reference types, and to replace a method that has bytecode.

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <type_traits>
#include <utility>

#include "memarea/ref.h"
#include "vm/natives.h"

namespace rtjvm::native {

struct NativeClass {
    std::string_view name;
    std::span<const NativeMethod> methods;
};

/// Several files may add to one class.
using NativeClasses = std::span<const NativeClass>;
using NativeFile = NativeClasses (*)();

std::span<const NativeFile> nativeFiles();

/// The NativeFinder for javalib/ and the JDK's classes.
const NativeMethod* findNative(const Method& method);

/// The same by name, for tools that have no running VM.
const NativeMethod* findNativeByName(std::string_view className, std::string_view name,
                                     std::string_view descriptor, bool isStatic, bool isNative);

template <class T>
consteval char typeLetter() {
    if constexpr (std::is_void_v<T>) {
        return 'V';
    } else if constexpr (std::is_same_v<T, Ref>) {
        return 'L';
    } else if constexpr (std::is_same_v<T, bool>) {
        return 'Z';
    } else if constexpr (std::is_same_v<T, char16_t> || std::is_same_v<T, std::uint16_t>) {
        return 'C';
    } else if constexpr (std::is_floating_point_v<T>) {
        return sizeof(T) == 4 ? 'F' : 'D';
    } else {
        static_assert(std::is_signed_v<T>, "not the C++ form of a Java type");
        return ".BS.I...J"[sizeof(T)];
    }
}

/// Adapts a typed function to a NativeFunction.
template <auto kFunction>
struct Adapter;

template <class Result, class... Parameters, Result (*kFunction)(Thread&, Parameters...)>
struct Adapter<kFunction> {
    static constexpr char kShape[] = {typeLetter<Result>(), typeLetter<Parameters>()..., '\0'};

    static Value call(Thread& thread, const Slot* arguments) {
        return unpack(thread, arguments, std::index_sequence_for<Parameters...>{});
    }

private:
    static constexpr auto kOffsets = [] {
        std::array<int, sizeof...(Parameters) + 1> offsets{0, kSlotsOf<Parameters>...};
        for (std::size_t i = 1; i < offsets.size(); ++i) {
            offsets[i] += offsets[i - 1];
        }
        return offsets;
    }();

    template <std::size_t... kIndex>
    static Value unpack(Thread& thread, [[maybe_unused]] const Slot* arguments,
                        std::index_sequence<kIndex...> /*indices*/) {
        if constexpr (std::is_void_v<Result>) {
            kFunction(thread, readSlot<Parameters>(arguments + kOffsets[kIndex])...);
            return {};
        } else {
            return Value::of(
                kFunction(thread, readSlot<Parameters>(arguments + kOffsets[kIndex])...));
        }
    }
};

template <auto kFunction>
constexpr NativeMethod bind(std::string_view name, std::string_view descriptor = {}) {
    return {name, descriptor, Adapter<kFunction>::kShape, Adapter<kFunction>::call, false};
}

/// For a function that never throws, allocates, polls or walks the stack.
template <auto kFunction>
constexpr NativeMethod leaf(std::string_view name, std::string_view descriptor = {}) {
    return {name, descriptor, Adapter<kFunction>::kShape, Adapter<kFunction>::call, true};
}

}  // namespace rtjvm::native
