#pragma once

#include <utility>

#include "interpreter/interpreter.h"
#include "native/registry.h"
#include "vm/options.h"
#include "vm/vm.h"

namespace rtjvm {

/// A whole VM over the class library of this build.
inline Vm makeTestVm(Options options = {}) {
    options.libraryImage = RTJVM_LIBRARY_IMAGE;
    return {std::move(options), interpreter::makeEngine, native::findNative};
}

}  // namespace rtjvm
