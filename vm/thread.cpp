#include "vm/thread.h"

#include "gc/mutator.h"
#include "vm/engine.h"
#include "vm/options.h"
#include "vm/sched/dispatcher.h"
#include "vm/vm.h"

namespace rtjvm {

Thread::Thread(Vm& vm, ThreadId id, ThreadSpec spec, std::unique_ptr<Task> task)
    : lockId_(kNoThinLocks),
      object_(spec.object),
      id_(id),
      noHeap_(spec.noHeap),
      vm_(vm),
      nativeStackLimit_(task->fiber.stack().limit()),
      task_(std::move(task)),
      mutator_(std::make_unique<gc::Mutator>()),
      name_(std::move(spec.name)) {
    task_->thread = this;
    if (spec.runsJava) {
        const std::size_t bytes = spec.stackBytes != 0 ? spec.stackBytes : vm.options().stackSize;
        callStack_ = vm.engine().newCallStack(*this, bytes);
    }
}

Thread::~Thread() = default;

void Thread::poll() { task_->dispatcher.poll(*task_); }

Scheduler& Thread::scheduler() const { return vm_.scheduler(); }

Priority Thread::priority() const { return task_->priority; }

Priority Thread::basePriority() const { return task_->basePriority; }

void Thread::forEachOwnReference(FunctionRef<void(Ref)> visit) const {
    for (const Ref reference : {object_, exception_, pendingAsync_}) {
        if (reference != kNull) {
            visit(reference);
        }
    }
}

}  // namespace rtjvm
