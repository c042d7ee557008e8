#pragma once

// Stack traces in the compact form that a throwable keeps: a long[] with one element for each
// frame, newest first. StackTraceElement.of(long[]) expands one.

#include <cstdint>
#include <string>

#include "memarea/ref.h"
#include "vm/engine.h"

namespace rtjvm {

struct Class;

inline constexpr std::int32_t kMaxBacktraceFrames = 1024;

/// The visible frames of `target`, which may be the running thread, in the current area.
Ref captureBacktrace(Thread& thread, Thread& target, std::int32_t maxFrames = kMaxBacktraceFrames);

/// Gives `throwable` the running thread's frames, less those that are constructing it.
void fillInBacktrace(Thread& thread, Ref throwable);
void setBacktrace(Thread& thread, Ref throwable, Ref backtrace);
/// Null if it has none.
Ref backtraceOf(Thread& thread, Ref throwable);

/// One element of a backtrace.
std::int64_t packFrame(const FrameInfo& frame);
FrameInfo unpackFrame(Vm& vm, std::int64_t packed);
/// Whether the frame had called one that the backtrace leaves out.
bool isBelowHiddenFrame(std::int64_t packed);

/// Frames of generated code, and of method-handle and thread plumbing, which traces leave out.
bool isHiddenFrame(const Method& method);
bool isReflectionFrame(const Method& method);

/// The class of the running thread's frame at `depth`, 0 being the newest, not counting hidden
/// frames and those of reflection. Null if the stack is not that deep.
Class* callerClass(Thread& thread, int depth);

/// -1 if unknown, -2 for a native method.
std::int32_t lineNumberOf(const FrameInfo& frame);

/// For example: java.lang.String.charAt(String.java:1517).
std::string describeFrame(const FrameInfo& frame);

}  // namespace rtjvm
