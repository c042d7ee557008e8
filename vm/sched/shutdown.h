#pragma once

// Lets shutdown hooks, which are plain threads that use the heap, run in a real-time program.

#include "vm/sched/alarms.h"
#include "vm/scheduler.h"

namespace rtjvm {

/// Runs the hooks and halts, on a new thread that is above all others and may use the heap.
void startShutdownThread(Vm& vm, int status);

/// Once it has begun, a real-time thread that leaves the plain ones no time becomes one of them.
class ShutdownWatch final : public SchedulerObserver {
public:
    explicit ShutdownWatch(Vm& vm);

    void begin();
    void switching(Thread* from, Thread* to, Nanos now) override;

private:
    void demoteRunningThread(Nanos now);

    Scheduler& scheduler_;
    Alarm starvation_;
    bool begun_ = false;
};

}  // namespace rtjvm
