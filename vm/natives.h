#pragma once

#include <string_view>

#include "vm/value.h"

namespace rtjvm {

struct Method;
class Thread;

/// `arguments` points into the method's frame, receiver first. Throws JavaException.
using NativeFunction = Value (*)(Thread&, const Slot* arguments);

/// The C++ code of a Java method. native/registry.h makes these.
struct NativeMethod {
    std::string_view name;
    /// May be empty for a method that is declared native.
    std::string_view descriptor;
    /// The C++ function's result, then its parameters, each as one of ZBCSIFJDLV.
    std::string_view shape;
    NativeFunction function;
    /// Never throws, allocates, polls or walks the stack, so it needs no frame.
    bool leaf;
};

/// Gives the C++ code for a method of a library class, or null. The method need not be declared
/// native: C++ code may stand in for bytecode.
using NativeFinder = const NativeMethod* (*)(const Method&);

/// For a native method that has no code.
[[noreturn]] void throwUnsatisfiedLink(Thread& thread, const Method& method);

}  // namespace rtjvm
