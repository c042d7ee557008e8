#include "vm/sched/shutdown.h"

#include <utility>

#include "vm/call.h"
#include "vm/exceptions.h"
#include "vm/sched/dispatcher.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

constexpr Nanos kLongestStarvation = 100 * kMillisecond;

}  // namespace

void startShutdownThread(Vm& vm, int status) {
    vm.scheduler().spawn({.name = "shutdown", .priority = kTopPriority}, [status](Thread& thread) {
        try {
            callStatic(thread, "java/lang/Shutdown", "exit", "(I)V", status);
        } catch (const JavaException&) {
            thread.scheduler().halt(status);
        }
    });
}

ShutdownWatch::ShutdownWatch(Vm& vm)
    : scheduler_(vm.scheduler()), starvation_([this](Nanos due) { demoteRunningThread(due); }) {}

void ShutdownWatch::begin() {
    if (!std::exchange(begun_, true)) {
        scheduler_.addObserver(*this);
        switching(nullptr, scheduler_.current(), scheduler_.now());
    }
}

void ShutdownWatch::switching(Thread* /*from*/, Thread* to, Nanos now) {
    if (to == nullptr || isPlain(to->basePriority())) {
        starvation_.cancel();
    } else if (starvation_.due() == kNever) {
        scheduler_.dispatcher().setAlarm(starvation_, now + kLongestStarvation);
    }
}

void ShutdownWatch::demoteRunningThread(Nanos now) {
    Thread* thread = scheduler_.current();
    if (thread != nullptr && thread->task().supervisor != nullptr &&
        isRealtime(thread->basePriority())) {
        // The statistics keep the priority that the program gave it.
        thread->task().record.priority = thread->basePriority();
        scheduler_.setPriority(*thread, kNormPlainPriority);
    }
    switching(thread, thread, now);
}

}  // namespace rtjvm
