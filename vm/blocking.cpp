#include "vm/blocking.h"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <utility>

#include "vm/exceptions.h"
#include "vm/sched/dispatcher.h"

namespace rtjvm {
namespace {

IoWait awaitDescriptor(Thread& thread, int fd, IoDirection direction, Nanos timeout,
                       Interruptible interruptible) {
    Dispatcher& dispatcher = dispatcherOf(thread);
    const Nanos deadline = after(dispatcher.now(), std::max<Nanos>(timeout, 0));
    return dispatcher.io().await(thread, fd, direction, deadline, interruptible);
}

}  // namespace

IoWait awaitReadable(Thread& thread, int fd, Nanos timeout, Interruptible interruptible) {
    return awaitDescriptor(thread, fd, IoDirection::kRead, timeout, interruptible);
}

IoWait awaitWritable(Thread& thread, int fd, Nanos timeout, Interruptible interruptible) {
    if (thread.scheduler().clock().isVirtual() && (fd == STDOUT_FILENO || fd == STDERR_FILENO)) {
        // Virtual time stands still, so that a slow reader of the output cannot change the run.
        pollfd output{fd, POLLOUT, 0};
        poll(&output, 1, -1);
        return IoWait::kReady;
    }
    return awaitDescriptor(thread, fd, IoDirection::kWrite, timeout, interruptible);
}

void cancelIoWaits(Thread& thread, int fd) { dispatcherOf(thread).io().cancel(fd); }

void sleepUntil(Thread& thread, Nanos deadline) {
    if (thread.scheduler().block(thread, deadline, Interruptible::kYes) ==
        WakeReason::kInterrupted) {
        throwIfInterrupted(thread, "sleep interrupted");
    }
}

void throwIfInterrupted(Thread& thread, const char* message) {
    const bool interrupted = std::exchange(thread.task().interrupted, false);
    if (thread.pendingAsync() != kNull) {
        throwObject(thread, thread.pendingAsync());
    }
    if (interrupted) {
        throwJava(thread, "java/lang/InterruptedException", message != nullptr ? message : "");
    }
}

void interrupt(Thread& target) {
    Task& task = target.task();
    task.interrupted = true;
    if (task.interruptible == Interruptible::kYes) {
        task.dispatcher.wake(task, WakeReason::kInterrupted);
    }
}

void park(Thread& thread, Nanos deadline) {
    Task& task = thread.task();
    if (!task.parkPermit) {
        task.parked = true;
        task.dispatcher.block(task, nullptr, deadline, Interruptible::kYes);
        task.parked = false;
    }
    task.parkPermit = false;
}

void unpark(Thread& target) {
    Task& task = target.task();
    task.parkPermit = true;
    if (task.parked) {
        task.dispatcher.wake(task, WakeReason::kWoken);
    }
}

}  // namespace rtjvm
