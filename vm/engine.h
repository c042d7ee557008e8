#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

#include "memarea/ref.h"
#include "support/function_ref.h"
#include "support/work.h"
#include "vm/value.h"

namespace rtjvm {

struct Method;
class Thread;
class Vm;

/// One activation, as stack traces see it. Native methods have frames too, with `pc` 0.
struct FrameInfo {
    Method* method;
    std::uint32_t pc;
};

/// The Java frames of one thread.
class CallStack {
public:
    virtual ~CallStack() = default;

    /// Runs exactly this method: it neither selects an override nor initialises the class. The
    /// arguments, receiver first, are kept alive from the start. Throws JavaException.
    virtual Value invoke(Method& method, std::span<const Slot> arguments) = 0;

    /// Visits the frames, newest first, until the visitor returns false. The visitor may poll only
    /// if this is the running thread's own stack.
    virtual void walk(FunctionRef<bool(const FrameInfo&)> visit) const = 0;

    /// Starts this cycle's scan afresh, in constant time. The first `scan` takes the snapshot.
    virtual void beginScan() = 0;

    /// Hands the non-null references of about `budget` units' worth of frames to `shade`, newest
    /// first, subtracts the work done, and says whether the stack is finished. The thread may run
    /// between calls: before it returns or unwinds into a frame that is still to be scanned, a
    /// return barrier passes that frame's references to the collector's own shading function.
    virtual bool scan(FunctionRef<void(Ref)> shade, Work& budget) = 0;

    /// Visits every non-null reference, without affecting a scan. For --gc-verify.
    virtual void forEachReference(FunctionRef<void(Ref)> visit) const = 0;
};

/// What runs Java methods. interpreter/interpreter.h makes one.
class Engine {
public:
    virtual ~Engine() = default;

    /// `bytes` is the thread's -Xss. Thread::isNoHeap() is read at each `invoke`.
    virtual std::unique_ptr<CallStack> newCallStack(Thread& thread, std::size_t bytes) = 0;

    /// Counted only under --count-events.
    [[nodiscard]] virtual std::uint64_t bytecodesExecuted() const = 0;

    /// At exit: writes the engine's own profile, if one was asked for. Throws std::system_error.
    virtual void writeProfile() const = 0;
};

/// The Vm calls this once its memory exists.
using EngineFactory = std::unique_ptr<Engine> (*)(Vm&);

}  // namespace rtjvm
