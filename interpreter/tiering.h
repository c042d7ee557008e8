#pragma once

// Finding hot methods. Polls come at regular amounts of work, so they are a sampling profiler that
// costs nothing. A method that they keep finding is translated again, with the calls that it has
// made inlined, and a frame that is running it changes over at the head of its next loop.
//
// Only plain threads do this, so a real-time thread's response time never includes it.

namespace rtjvm::interpreter {

class Stack;

/// After a poll at a branch or a call. It may move `pc` to a newer translation.
void noteHeat(Stack& stack);

/// After a poll at a return.
void noteHeatOnReturn(Stack& stack);

}  // namespace rtjvm::interpreter
