// How the dispatcher starts and ends threads, and itself.

#include <algorithm>
#include <cmath>
#include <utility>

#include "vm/options.h"
#include "vm/sched/dispatcher.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

/// What a unit of work is taken to cost on the real clock.
constexpr std::int64_t kEstimatedUnitPicos = 2000;

Clock clockFor(const Options& options) {
    const bool isVirtual = options.clock == Options::Clock::kVirtual;
    const auto unitPicos = std::max<std::int64_t>(std::llround(options.virtualBytecodeNs * 1e3), 1);
    return {isVirtual, isVirtual ? unitPicos : kEstimatedUnitPicos};
}

}  // namespace

Task::Task(Dispatcher& owner, std::unique_ptr<NativeStack> stack)
    : dispatcher(owner),
      timeout([this](Nanos /*due*/) { dispatcher.wake(*this, WakeReason::kTimedOut); }),
      fiber(std::move(stack), Dispatcher::runTask, this) {}

Dispatcher::Dispatcher(Vm& vm)
    : vm_(vm),
      clock_(clockFor(vm.options())),
      trace_(!vm.options().traceFile.empty()),
      threads_(trace_.enabled() || !vm.options().statsFile.empty()) {}

int Dispatcher::run(FunctionRef<void(Thread&)> main) {
    spawn({.name = "main", .daemon = false}, [this, main](Thread& thread) {
        main(thread);
        exitStatus_ = 0;
    });
    while (!exitStatus_.has_value()) {
        const Nanos now = catchUp();
        if (Task* next = successor()) {
            handOver(next, now);
            host_.switchTo(next->fiber);
        } else {
            idle();
        }
        if (ended_ != nullptr) {
            threads_.destroy(*std::exchange(ended_, nullptr)->thread);
        }
    }
    const int status = *std::exchange(exitStatus_, std::nullopt);
    if (failure_ != nullptr) {
        std::rethrow_exception(std::exchange(failure_, nullptr));
    }
    return status;
}

void Dispatcher::halt(int status) {
    exitStatus_ = status;
    leaveForHost();
}

Thread& Dispatcher::spawn(ThreadSpec spec, std::function<void(Thread&)> body) {
    const bool daemon = spec.daemon;
    Thread& thread = threads_.create(vm_, *this, std::move(spec));
    Task& task = thread.task();
    task.body = std::move(body);
    setKeepsVmAlive(task, !daemon);
    for (SchedulerObserver* observer : observers_) {
        observer->threadCreated(thread);
    }
    wake(task, WakeReason::kWoken);
    // Mapping the stacks has taken the host far longer than the work that was charged.
    pollWithin(0);
    return thread;
}

void Dispatcher::setKeepsVmAlive(Task& task, bool keeps) {
    if (std::exchange(task.keepsVmAlive, keeps) == keeps) {
        return;
    }
    userThreads_ += keeps ? 1 : -1;
    if (userThreads_ == 0) {
        userThreadsEnded_.wakeAll();
    }
}

void Dispatcher::awaitUserThreads(Thread& thread) {
    setKeepsVmAlive(thread.task(), false);
    // Or a real-time daemon that never blocks would keep the program from ending.
    thread.task().record.priority = thread.basePriority();
    Inheritance::setBasePriority(thread.task(), kTopPriority);
    while (userThreads_ > 0) {
        userThreadsEnded_.wait(thread);
    }
}

void Dispatcher::runTask(void* task) {
    Task& self = *static_cast<Task*>(task);
    Dispatcher& dispatcher = self.dispatcher;
    dispatcher.runBody(self);
    dispatcher.setKeepsVmAlive(self, false);
    dispatcher.ended_ = &self;
    dispatcher.leaveForHost();
}

void Dispatcher::runBody(Task& task) {
    try {
        task.body(*task.thread);
        for (std::size_t i = observers_.size(); i-- > 0;) {
            observers_[i]->threadEnding(*task.thread);
        }
        // Only hand-written bytecode can leave a monitor locked.
        while (task.heldLocks != nullptr) {
            Inheritance::release(*task.heldLocks);
        }
    } catch (...) {
        failure_ = std::current_exception();
        exitStatus_ = 1;
    }
}

void Dispatcher::leaveForHost() {
    Task& task = *running_;
    handOver(nullptr, catchUp());
    task.state = Task::State::kEnded;
    task.fiber.leaveFor(host_);
}

}  // namespace rtjvm
