#include "vm/sched/thread_dump.h"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <set>
#include <string>
#include <string_view>

#include "vm/backtrace.h"
#include "vm/engine.h"
#include "vm/objects.h"
#include "vm/sched/dispatcher.h"
#include "vm/sched/monitor_control.h"

namespace rtjvm {
namespace {

std::string_view stateName(WaitKind kind) {
    switch (kind) {
        case WaitKind::kBlocked: return "BLOCKED";
        case WaitKind::kWaiting: return "WAITING";
        case WaitKind::kTimedWaiting: return "TIMED_WAITING";
        case WaitKind::kRunnable: break;
    }
    return "RUNNABLE";
}

std::string describeMonitor(Vm& vm, Ref object) {
    return "<" + std::to_string(raw(object)) + "> (a " + classOf(vm, object).javaName() + ")";
}

/// It lingers only to end the program.
bool isFinishedMain(const Thread& thread) {
    return thread.task().isMain && !thread.task().keepsVmAlive && thread.object() == kNull;
}

std::string headingOf(const Thread& thread) {
    std::string text = "\n\"" + thread.name() + "\"";
    text += thread.task().keepsVmAlive ? "" : " daemon";
    text += thread.isNoHeap() ? " no-heap" : "";
    text += " prio=" + std::to_string(thread.basePriority());
    if (thread.task().isBoosted()) {
        text += " active_prio=" + std::to_string(thread.priority());
    }
    text += " cpu=" + std::to_string(thread.scheduler().cpuTime(thread) / kMicrosecond) + "us";
    return text.append("\n   java.lang.Thread.State: ").append(stateName(waitKindOf(thread))) +
           "\n";
}

std::string framesOf(const Thread& thread) {
    std::string text;
    int shown = 0;
    thread.callStack().walk([&](const FrameInfo& frame) {
        if (!isHiddenFrame(*frame.method)) {
            text += "\tat " + describeFrame(frame) + "\n";
        }
        return ++shown < kMaxBacktraceFrames;
    });
    return text;
}

std::string monitorsHeldBy(const Thread& thread) {
    std::string text;
    for (const Ref object : monitorsOwnedBy(thread)) {
        text += "\t- locked " + describeMonitor(thread.vm(), object) + "\n";
    }
    return text;
}

std::string monitorAwaitedBy(const Thread& thread) {
    const Ref object = thread.task().awaitedObject;
    if (object == kNull) {
        return {};
    }
    const Thread* owner = lockOwner(thread.vm(), object);
    if (waitKindOf(thread) != WaitKind::kBlocked || owner == nullptr) {
        return "\t- waiting on " + describeMonitor(thread.vm(), object) + "\n";
    }
    return "\t- waiting to lock " + describeMonitor(thread.vm(), object) + ", held by \"" +
           owner->name() + "\"\n";
}

void writeDump(std::string_view text) {
    while (!text.empty()) {
        const ssize_t written = write(STDOUT_FILENO, text.data(), text.size());
        if (written >= 0) {
            text.remove_prefix(written);
        } else if (pollfd output{STDOUT_FILENO, POLLOUT, 0};
                   errno != EAGAIN || poll(&output, 1, -1) < 0) {
            return;
        }
    }
}

}  // namespace

WaitKind waitKindOf(const Thread& thread) {
    const Task& task = thread.task();
    if (task.state != Task::State::kBlocked || task.awaitingIo || task.heldBySupervisor) {
        return WaitKind::kRunnable;
    }
    if (task.awaitedLock != nullptr) {
        return WaitKind::kBlocked;
    }
    return task.waitIsTimed ? WaitKind::kTimedWaiting : WaitKind::kWaiting;
}

std::set<Ref> monitorsOwnedBy(const Thread& thread) {
    std::set<Ref> held;
    thread.callStack().forEachReference([&](Ref object) {
        if (lockOwner(thread.vm(), object) == &thread) {
            held.insert(object);
        }
    });
    return held;
}

void printThreadDump(Thread& thread) {
    const Scheduler& scheduler = thread.scheduler();
    std::string text = "Full thread dump rtjvm:\n";
    for (std::size_t id = 1; id < scheduler.idLimit(); ++id) {
        const Thread* other = scheduler.threadWithId(id);
        if (other == nullptr || other == &thread || isFinishedMain(*other)) {
            continue;
        }
        text += headingOf(*other);
        if (other->runsJava()) {
            text += framesOf(*other) + monitorAwaitedBy(*other) + monitorsHeldBy(*other);
        }
    }
    writeDump(text + "\nEnd of thread dump.\n");
}

}  // namespace rtjvm
