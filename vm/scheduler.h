#pragma once

// All threads are fibers on one OS thread. Control passes to another thread only in a call that
// says so here, or when a thread charges work (Thread::poll). Between those, code is atomic.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>

#include "support/function_ref.h"
#include "support/work.h"
#include "vm/clock.h"
#include "vm/priority.h"
#include "vm/thread.h"

namespace rtjvm {

class Dispatcher;
class Trace;

enum class WakeReason : std::uint8_t { kWoken, kTimedOut, kInterrupted };

/// Whether an interrupt, or a pending asynchronous exception, ends a wait.
enum class Interruptible : bool { kNo, kYes };

/// Told of what the scheduler does. Only `polled` and `threadEnding` may block or charge work.
class SchedulerObserver {
public:
    virtual ~SchedulerObserver() = default;

    /// The running thread has reached a poll, having done `work` since its last one. Polls made
    /// from inside this call preempt as usual but are not reported.
    virtual void polled(Thread& /*thread*/, Work /*work*/) {}

    /// The processor passes from one thread to another; null means idle.
    virtual void switching(Thread* /*from*/, Thread* /*to*/, Nanos /*now*/) {}

    /// A thread has been made, and has not run yet.
    virtual void threadCreated(Thread& /*thread*/) {}

    /// Called on the thread itself, after its body.
    virtual void threadEnding(Thread& /*thread*/) {}
};

/// Threads that wait for something, most urgent first and in arrival order among equals.
class WaitQueue {
public:
    WaitQueue() = default;
    WaitQueue(const WaitQueue&) = delete;
    WaitQueue& operator=(const WaitQueue&) = delete;

    /// Blocks the running thread. An interrupt that ends the wait stays set.
    WakeReason wait(Thread& thread, Nanos deadline = kNever,
                    Interruptible interruptible = Interruptible::kNo);

    /// These make waiters ready as Scheduler::wake does, without switching to them.
    bool wakeOne();
    void wakeAll();

    [[nodiscard]] bool empty() const { return first_ == nullptr; }
    [[nodiscard]] Task* first() const { return first_; }

    void insert(Task& task);
    void remove(Task& task);

private:
    Task* first_ = nullptr;
    Task* last_ = nullptr;
};

/// Decides which thread runs: the most urgent ready one, first come first served within a
/// real-time priority, in time slices among plain threads.
class Scheduler {
public:
    /// Reads vm.options() and nothing else.
    explicit Scheduler(Vm& vm);
    ~Scheduler();

    /// Runs `main` on a new thread called "main", beside the other threads, until it returns or
    /// one of them calls `halt`. Gives the status passed to `halt`, or else 0. A C++ exception that
    /// escapes from any thread stops them all and is rethrown here. May be called again.
    int run(FunctionRef<void(Thread&)> main);

    /// Stops every thread where it stands, without unwinding, and returns from `run`.
    [[noreturn]] void halt(int status);

    /// Makes a ready thread, without switching to it; also before `run`. It is destroyed after
    /// `body` returns. Throws std::system_error if the system or the limit on threads refuses it.
    Thread& spawn(ThreadSpec spec, std::function<void(Thread&)> body);

    /// Null outside `run`.
    [[nodiscard]] Thread* current() const;

    /// Threads are walked by id, from 1 to below `idLimit`, so a walk may pause and go on later.
    [[nodiscard]] std::size_t idLimit() const;
    [[nodiscard]] Thread* threadWithId(std::size_t id) const;

    void addObserver(SchedulerObserver& observer);
    void removeObserver(SchedulerObserver& observer);

    [[nodiscard]] const Clock& clock() const;
    [[nodiscard]] Nanos now() const;

    /// How long the thread has had the processor, by `now`.
    [[nodiscard]] Nanos cpuTime(const Thread& thread) const;

    /// Work done by all threads so far.
    [[nodiscard]] Work workDone() const;

    [[nodiscard]] Trace& trace() const;

    // These may switch threads. `thread` is the running one.

    /// Blocks until `wake` or the deadline. An interrupt that ends the wait stays set.
    WakeReason block(Thread& thread, Nanos deadline = kNever,
                     Interruptible interruptible = Interruptible::kNo);
    /// Goes behind the ready threads of its own priority.
    void yield(Thread& thread);
    /// Lets a more urgent thread run, if one has been made ready.
    void preemptIfDue(Thread& thread);

    // These never switch. A thread that they make the most urgent runs at the caller's next charge.

    /// Ends the thread's `block`. Does nothing if it is not blocked.
    void wake(Thread& thread);
    void setPriority(Thread& thread, Priority priority);
    /// Brings the running thread's next poll forward to at most `work` from now.
    void pollWithin(Work work);

    /// The most urgent heap-using thread that is ready but not running, or null.
    [[nodiscard]] Thread* mostUrgentReadyHeapThread() const;

    /// Until `resumeHeapThreads`, only `collector` and no-heap threads run, and any ready no-heap
    /// thread preempts `collector`. Constant time. Calls by the same thread nest.
    void stopHeapThreads(Thread& collector);
    void resumeHeapThreads();

    /// The machinery behind this interface, for vm/sched/ and the natives of threads.
    [[nodiscard]] Dispatcher& dispatcher() const { return *dispatcher_; }

private:
    std::unique_ptr<Dispatcher> dispatcher_;
};

/// A re-entrant lock for VM code that charges work while it must exclude other threads, such as
/// class initialisation. Its owner inherits the priority of the threads that it blocks.
class InheritingLock {
public:
    void lock(Thread& thread);
    /// Does not switch threads.
    void unlock(Thread& thread);

    [[nodiscard]] Task* owner() const { return owner_; }
    [[nodiscard]] bool isHeldBy(const Thread& thread) const { return owner_ == &thread.task(); }

private:
    friend class Inheritance;

    Task* owner_ = nullptr;
    std::uint32_t depth_ = 0;
    Priority ceiling_ = 0;
    WaitQueue entrants_;
    /// Links the locks that may raise their owner's priority.
    InheritingLock* nextHeld_ = nullptr;
    InheritingLock* previousHeld_ = nullptr;
};

}  // namespace rtjvm
