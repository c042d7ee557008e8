#pragma once

#include <cstdint>

#include "vm/scheduler.h"

namespace rtjvm {

namespace gc {
class References;
}

/// The two threads that act on what the collector finds: one runs finalisers, the other puts
/// cleared references on their queues. Each is made when it is first needed.
class ReferenceThreads {
public:
    ReferenceThreads(Scheduler& scheduler, gc::References& references);

    /// Call it after a cycle. It does not switch threads.
    void wake();

    /// Runtime.runFinalization: returns when no finaliser is due or running.
    void awaitFinalizers(Thread& thread);

    /// For a thread that is out of memory: waits while the two threads are getting on with their
    /// work, and says whether they did any, so that another cycle may free more.
    bool awaitProgress(Thread& thread);

private:
    struct Worker {
        const char* name;
        Priority priority;
        Ref (gc::References::*take)();
        /// What it calls on each object.
        const char* method;
        Thread* thread = nullptr;
        bool busy = false;
        WaitQueue idle{};
    };

    void wake(Worker& worker);
    void serve(Thread& thread, Worker& worker);

    Scheduler& scheduler_;
    gc::References& references_;
    Worker finalizer_;
    Worker handler_;
    WaitQueue watchers_;
    std::uint64_t served_ = 0;
};

}  // namespace rtjvm
