#include "vm/heap/thread_stacks.h"

#include "vm/engine.h"
#include "vm/scheduler.h"

namespace rtjvm {
namespace {

/// A thread that has not run lately is in no cache.
constexpr Work kThreadVisitWork = 128;

}  // namespace

void ThreadStacks::beginScan() {
    nextId_ = 1;
    idLimit_ = scheduler_.idLimit();
    scanning_ = Track::kCollector;
}

bool ThreadStacks::scan(FunctionRef<void(Ref)> shade, Work& budget) {
    for (; nextId_ < idLimit_; ++nextId_) {
        if (budget <= 0) {
            return false;
        }
        const Thread* thread = scheduler_.threadWithId(nextId_);
        if (thread == nullptr || !thread->runsJava()) {
            --budget;
            continue;
        }
        // Since the last slice, the thread may have ended and left its id to another.
        if (scanning_ != trackOf(*thread)) {
            scanning_ = trackOf(*thread);
            thread->callStack().beginScan();
        }
        thread->forEachOwnReference(shade);
        if (!thread->callStack().scan(shade, budget)) {
            return false;
        }
        budget -= kThreadVisitWork;
    }
    return true;
}

void ThreadStacks::forEachReference(FunctionRef<void(Ref)> visit) const {
    for (std::size_t id = 1; id < scheduler_.idLimit(); ++id) {
        const Thread* thread = scheduler_.threadWithId(id);
        if (thread != nullptr && thread->runsJava()) {
            thread->forEachOwnReference(visit);
            thread->callStack().forEachReference(visit);
        }
    }
}

}  // namespace rtjvm
