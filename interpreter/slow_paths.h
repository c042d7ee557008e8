#pragma once

// Everything that an instruction does outside its handler. A slow path is ordinary C++: it works on
// the published registers, may throw JavaException, allocate and switch threads, and returns the
// handler to go on with. The reference map of the instruction at `pc` holds while it runs.

#include "interpreter/machine.h"

namespace rtjvm::interpreter {

class Stack;

using SlowPath = Handler (*)(Stack&);

/// Runs `path`, and unwinds to the Java handler of whatever it throws.
Handler takeSlowPath(StackState& state, SlowPath path);

// linking.cpp
Handler link(Stack& stack);
Handler linkCall(Stack& stack);

// object_paths.cpp
Handler newInstance(Stack& stack);
Handler newVector(Stack& stack);
Handler newMultiArray(Stack& stack);
Handler checkFieldLoad(Stack& stack);
Handler checkStaticLoad(Stack& stack);
Handler checkElementLoad(Stack& stack);
Handler refuseFieldStore(Stack& stack);
Handler refuseStaticStore(Stack& stack);
Handler refuseElementStore(Stack& stack);
Handler enterMonitor(Stack& stack);
Handler exitMonitor(Stack& stack);

// throwing.cpp
Handler throwOperand(Stack& stack);
Handler throwNull(Stack& stack);
Handler throwBadIndex(Stack& stack);
Handler throwBadCast(Stack& stack);
Handler throwDivisionByZero(Stack& stack);
Handler throwPendingAsync(Stack& stack);

// op_profile.cpp
Handler recordOp(Stack& stack);

// slow_paths.cpp
Handler poll(Stack& stack);
Handler returnSlowly(Stack& stack);
Handler runNative(Stack& stack);

}  // namespace rtjvm::interpreter
