#pragma once

#include "interpreter/machine.h"
#include "memarea/ref.h"

namespace rtjvm::interpreter {

class Stack;

/// Pops frames until one catches `exception` or the innermost `invoke` is reached, and returns the
/// handler to go on with. It uses no C++ exception, so a throw within Java code is cheap.
Handler unwind(Stack& stack, Ref exception);

}  // namespace rtjvm::interpreter
