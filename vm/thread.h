#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>

#include "memarea/ref.h"
#include "support/function_ref.h"
#include "support/work.h"
#include "vm/clock.h"
#include "vm/lock_word.h"
#include "vm/priority.h"

namespace rtjvm {

namespace gc {
class Mutator;
}

class CallStack;
class Scheduler;
class ScopeStack;
struct Task;
class Vm;

/// From 1 up. A dead thread's id is used again.
using ThreadId = std::uint16_t;

struct ThreadSpec {
    std::string name;
    Priority priority = kNormPlainPriority;
    /// A daemon does not keep the VM running.
    bool daemon = true;
    /// Runs even while heap threads are stopped.
    bool noHeap = false;
    /// False for a thread that runs only C++, such as a collector's. It has no call stack.
    bool runsJava = true;
    /// Its java.lang.Thread, if it has one yet.
    Ref object = kNull;
    /// The size of its Java stack; 0 for the value of -Xss.
    std::size_t stackBytes = 0;
};

/// One thread of the VM: a fiber, with its Java frames and its allocation context. The Scheduler
/// makes and destroys threads.
class Thread final : public WorkMeter {
public:
    Thread(Vm& vm, ThreadId id, ThreadSpec spec, std::unique_ptr<Task> task);
    ~Thread() override;

    /// Looks at the clock, lets more urgent threads and the collector run, and winds the countdown.
    /// It never throws.
    void poll() override;

    [[nodiscard]] Vm& vm() const { return vm_; }
    [[nodiscard]] Scheduler& scheduler() const;
    [[nodiscard]] ThreadId id() const { return id_; }

    /// Read it afresh for each lock operation: it changes when the default monitor policy does.
    [[nodiscard]] LockId lockId() const { return lockId_; }

    [[nodiscard]] const std::string& name() const { return name_; }
    void setName(std::string name) { name_ = std::move(name); }

    [[nodiscard]] Ref object() const { return object_; }
    void setObject(Ref object) { object_ = object; }

    [[nodiscard]] bool isNoHeap() const { return noHeap_; }
    [[nodiscard]] bool runsJava() const { return callStack_ != nullptr; }
    [[nodiscard]] CallStack& callStack() const { return *callStack_; }
    [[nodiscard]] gc::Mutator& mutator() const { return *mutator_; }

    /// The priority that it runs at, which inheritance or a ceiling may have raised.
    [[nodiscard]] Priority priority() const;
    [[nodiscard]] Priority basePriority() const;

    /// The throwable that a JavaException in flight stands for.
    [[nodiscard]] Ref exception() const { return exception_; }
    void setException(Ref throwable) { exception_ = throwable; }
    Ref takeException() { return std::exchange(exception_, kNull); }

    /// The AsynchronouslyInterruptedException to throw in interruptible code, or null.
    [[nodiscard]] Ref pendingAsync() const { return pendingAsync_; }
    void setPendingAsync(Ref exception) { pendingAsync_ = exception; }

    /// False when C++ code must throw StackOverflowError rather than recurse.
    [[nodiscard]] bool hasNativeStack() const {
        return static_cast<const std::byte*>(__builtin_frame_address(0)) > nativeStackLimit_;
    }

    /// Visits the non-null references in this object: not those in its frames or its roots.
    void forEachOwnReference(FunctionRef<void(Ref)> visit) const;

    /// The scheduler's private record of this thread.
    [[nodiscard]] Task& task() const { return *task_; }

    /// Null until the thread has a scope stack. Owned by whoever sets it.
    ScopeStack* scopes = nullptr;

private:
    friend class Dispatcher;

    LockId lockId_;
    Ref pendingAsync_ = kNull;
    Ref exception_ = kNull;
    Ref object_;
    ThreadId id_;
    bool noHeap_;
    Vm& vm_;
    const std::byte* nativeStackLimit_;
    std::unique_ptr<Task> task_;
    std::unique_ptr<gc::Mutator> mutator_;
    std::unique_ptr<CallStack> callStack_;
    std::string name_;
};

}  // namespace rtjvm
