#pragma once

#include <cstddef>
#include <list>

#include "memarea/ref.h"
#include "vm/sched/alarms.h"
#include "vm/sched/task.h"

namespace rtjvm {

/// Decides which AsynchronouslyInterruptedException is pending on one thread. The interpreter
/// throws it. An exception of a doInterruptible call is kept alive by that call's frame.
class AsyncTransfer {
public:
    explicit AsyncTransfer(Task& task) : task_(task) {}

    /// A doInterruptible call begins. Its exception fires by itself at `expiry`, unless kNever.
    void enter(Ref exception, Nanos expiry);
    /// The innermost call ends.
    void leave();

    // These take the exception of a call in progress, and return false for any other.
    bool fire(Ref exception);
    /// Says whether that changed anything.
    bool setEnabled(Ref exception, bool enabled);
    [[nodiscard]] bool isEnabled(Ref exception);

    /// The generic exception outranks those of all calls.
    void raiseGeneric(Ref generic) { makePending(generic); }

    /// Says whether the exception was the pending one.
    bool clear(Ref exception);

private:
    struct Call {
        Call(AsyncTransfer& transfer, Ref callException, std::size_t callDepth);

        Ref exception;
        /// From 1 for the outermost.
        std::size_t depth;
        bool enabled = true;
        /// It has been fired and not cleared: it is pending, or will be once it is enabled.
        bool fired = false;
        Alarm expiry;
    };

    Call* callOf(Ref exception);
    /// 0 for the generic exception.
    std::size_t depthOf(Ref exception);
    void makePending(Ref exception);

    Task& task_;
    std::list<Call> calls_;
};

}  // namespace rtjvm
