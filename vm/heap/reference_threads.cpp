#include "vm/heap/reference_threads.h"

#include <system_error>

#include "gc/references.h"
#include "vm/call.h"
#include "vm/exceptions.h"
#include "vm/root.h"

namespace rtjvm {
namespace {

/// A finaliser that takes longer may be waiting for the very thread that waits for it.
constexpr Nanos kFinalizerPatience = 100 * kMillisecond;

constexpr Work kCallWork = 64;

}  // namespace

ReferenceThreads::ReferenceThreads(Scheduler& scheduler, gc::References& references)
    : scheduler_(scheduler),
      references_(references),
      finalizer_{"Finalizer", 8, &gc::References::takeFinalizable, "finalize"},
      handler_{"Reference Handler", kMaxPlainPriority, &gc::References::takeCleared,
               "afterClearing"} {}

void ReferenceThreads::wake() {
    if (references_.hasCleared()) {
        wake(handler_);
    }
    if (references_.finalizersDue() != 0) {
        wake(finalizer_);
    }
}

void ReferenceThreads::wake(Worker& worker) {
    try {
        if (worker.thread == nullptr) {
            worker.thread =
                &scheduler_.spawn({.name = worker.name, .priority = worker.priority},
                                  [this, &worker](Thread& self) { serve(self, worker); });
        }
        worker.busy = true;
        worker.idle.wakeAll();
    } catch (const std::system_error&) {
        // The program has taken every thread. The objects wait, and the next cycle tries again.
    }
}

void ReferenceThreads::serve(Thread& thread, Worker& worker) {
    while (true) {
        const Root object(thread, (references_.*worker.take)());
        if (object == kNull) {
            worker.busy = false;
            watchers_.wakeAll();
            worker.idle.wait(thread);
            continue;
        }
        try {
            callVirtual(thread, object, worker.method, "()V");
        } catch (const JavaException&) {
            // As the language says, what a finaliser throws is ignored.
            thread.takeException();
        }
        ++served_;
        thread.charge(kCallWork);
    }
}

void ReferenceThreads::awaitFinalizers(Thread& thread) {
    while (finalizer_.busy && &thread != finalizer_.thread) {
        watchers_.wait(thread);
    }
}

bool ReferenceThreads::awaitProgress(Thread& thread) {
    if (&thread == finalizer_.thread || &thread == handler_.thread) {
        return false;
    }
    wake();
    const std::uint64_t atFirst = served_;
    for (std::uint64_t seen = atFirst; finalizer_.busy || handler_.busy; seen = served_) {
        const WakeReason reason = watchers_.wait(thread, scheduler_.now() + kFinalizerPatience);
        if (reason == WakeReason::kTimedOut && served_ == seen) {
            break;
        }
    }
    return served_ != atFirst;
}

}  // namespace rtjvm
