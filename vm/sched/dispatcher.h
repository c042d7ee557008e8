#pragma once

// The heart of the scheduler: who runs, and for how long.
//
// The running thread's countdown is wound so that it runs out by the time of the next event. The
// thread then polls: the dispatcher reads the clock, rings the alarms that are due, and passes the
// processor on if a more urgent thread is ready. Threads switch directly to each other. The stack
// that called `run` takes over only to destroy a thread that has ended, and to idle.

#include <exception>
#include <functional>
#include <optional>
#include <vector>

#include "vm/sched/alarms.h"
#include "vm/sched/io_poller.h"
#include "vm/sched/monitor_table.h"
#include "vm/sched/ready_queue.h"
#include "vm/sched/task.h"
#include "vm/sched/thread_table.h"
#include "vm/sched/time_sharing.h"
#include "vm/scheduler.h"
#include "vm/trace.h"

namespace rtjvm {

class Dispatcher {
public:
    explicit Dispatcher(Vm& vm);

    // The life of threads. See Scheduler.
    int run(FunctionRef<void(Thread&)> main);
    [[noreturn]] void halt(int status);
    Thread& spawn(ThreadSpec spec, std::function<void(Thread&)> body);
    void setKeepsVmAlive(Task& task, bool keeps);
    /// Blocks until no thread keeps the VM alive, and goes on at the top priority.
    void awaitUserThreads(Thread& thread);
    /// What every task's fiber runs.
    static void runTask(void* task);

    // These may switch threads. `task` is the running one.
    void poll(Task& task);
    WakeReason block(Task& task, WaitQueue* queue, Nanos deadline, Interruptible interruptible);
    void yield(Task& task);
    void preemptIfDue(Task& task);

    // These never do.
    void wake(Task& task, WakeReason reason);
    /// Ends a wait that the task's Supervisor caused.
    void endHold(Task& task);
    /// Changes the priority that the task runs at, and its place in whichever queue it is in.
    void movePriority(Task& task, Priority priority, QueueEnd end);
    void setAlarm(Alarm& alarm, Nanos due);
    void pollWithin(Work work);
    /// Brings the accounts up to date, rings the alarms that are due, and returns the time.
    Nanos catchUp();
    void stopHeapThreads(Task& collector);
    void resumeHeapThreads();

    [[nodiscard]] Nanos now() const { return clock_.read(unsettledWork()); }
    [[nodiscard]] Work workDone() const { return workDone_ + unsettledWork(); }
    [[nodiscard]] Nanos cpuTime(const Task& task) const;
    /// What to wind the countdown to, for a poll `delay` from now.
    [[nodiscard]] Work workUntil(Nanos delay) const;
    [[nodiscard]] Task* running() const { return running_; }

    [[nodiscard]] const Clock& clock() const { return clock_; }
    [[nodiscard]] const ReadyQueue& ready() const { return ready_; }
    [[nodiscard]] const ThreadTable& threads() const { return threads_; }
    IoPoller& io() { return io_; }
    MonitorTable& monitors() { return monitors_; }
    Trace& trace() { return trace_; }
    std::vector<SchedulerObserver*>& observers() { return observers_; }

    /// Call it when the default monitor policy has changed.
    void refreshLockId(Thread& thread) const;

private:
    // dispatcher.cpp
    [[nodiscard]] Task* successor() const;
    [[nodiscard]] bool mustGiveWay(const Task& task) const;
    void pollSoonIfOutranked();
    void stepAside(Task& task, QueueEnd end, Nanos now);
    void switchAway(Task& task, Nanos now);
    void handOver(Task* next, Nanos now);
    void reportPoll(Task& task, Work work);

    // timekeeping.cpp
    [[nodiscard]] Work unsettledWork() const {
        return running_ != nullptr ? wound_ - running_->thread->countdown : 0;
    }
    [[nodiscard]] static bool mustBeHeld(const Task& task);
    void settleWork();
    void ringAlarms(Nanos now);
    [[nodiscard]] Nanos nextAlarm() const;
    void wind(Nanos now);
    void idle();

    // lifecycle.cpp
    void runBody(Task& task);
    [[noreturn]] void leaveForHost();

    Vm& vm_;
    Clock clock_;
    Trace trace_;

    Task* running_ = nullptr;
    /// What the running thread's countdown was when its work was last settled.
    Work wound_ = 0;
    Work workDone_ = 0;
    Nanos accountedUntil_ = 0;
    Nanos dispatchedAt_ = 0;
    Nanos lastIoCheck_ = 0;

    ReadyQueue ready_;
    TimeSharing timeSharing_;
    AlarmQueue alarms_;
    /// The timeouts of plain threads, kept apart so that a crowd of them cannot delay a release.
    AlarmQueue plainTimeouts_;
    IoPoller io_;
    MonitorTable monitors_;
    std::vector<SchedulerObserver*> observers_;

    /// The one heap-using thread that may run, while the others are stopped.
    Task* collector_ = nullptr;
    int stopDepth_ = 0;

    int userThreads_ = 0;
    WaitQueue userThreadsEnded_;
    Fiber host_;
    Task* ended_ = nullptr;
    std::optional<int> exitStatus_;
    std::exception_ptr failure_;

    ThreadTable threads_;
};

inline Dispatcher& dispatcherOf(const Thread& thread) { return thread.task().dispatcher; }

}  // namespace rtjvm
