// javax.realtime.Releases: the VM's side of real-time threads and event handlers.

#include <algorithm>
#include <limits>
#include <memory>

#include "native/registry.h"
#include "vm/realtime/handler_releases.h"
#include "vm/realtime/processing_group.h"
#include "vm/realtime/thread_releases.h"
#include "vm/sched/thread_objects.h"
#include "vm/vm.h"

namespace rtjvm::native {
namespace {

constexpr Work kWorkPerVisitedThread = 8;

/// New threads wait here until their starter has configured them.
struct StartingGate {
    WaitQueue threads;
};

template <class Kind = Schedulable>
Kind* schedulableAt(Thread& thread, ThreadHandle handle) {
    return findSchedulable<Kind>(dispatcherOf(thread), handle);
}

/// Visits the schedulable with that handle or, if it is 0, all that follow those parameters.
void forEachUser(Thread& thread, ThreadHandle handle, ParametersId Schedulable::* followed,
                 ParametersId parameters, FunctionRef<void(Thread&, Schedulable&)> visit) {
    if (handle != 0) {
        if (Schedulable* only = schedulableAt(thread, handle)) {
            only->*followed = parameters;
            visit(*threadWithHandle(thread, handle), *only);
        }
        return;
    }
    for (std::size_t id = 1; id < thread.scheduler().idLimit(); ++id) {
        Thread* other = thread.scheduler().threadWithId(id);
        Schedulable* user = findSchedulable(other);
        if (user != nullptr && user->*followed == parameters) {
            visit(*other, *user);
        }
        // Only now and then, so that a few users all change before any of them runs.
        if (id % 64 == 0) {
            thread.charge(64 * kWorkPerVisitedThread);
        }
    }
}

void superviseThread(Thread& thread, ThreadHandle handle) {
    Task& task = threadWithHandle(thread, handle)->task();
    task.supervisor = std::make_unique<ThreadReleases>(task);
}

void superviseHandler(Thread& thread, ThreadHandle handle, bool mayLinger) {
    Task& task = threadWithHandle(thread, handle)->task();
    IdleHandlers* idle = mayLinger ? &thread.vm().state<IdleHandlers>() : nullptr;
    task.supervisor = std::make_unique<HandlerReleases>(task, idle);
    thread.vm().state<StartingGate>().threads.wakeAll();
}

void launchThread(Thread& thread, ThreadHandle handle) {
    schedulableAt<ThreadReleases>(thread, handle)->launch();
    thread.vm().state<StartingGate>().threads.wakeAll();
}

void followPriority(Thread& thread, ThreadHandle handle, ParametersId parameters,
                    std::int32_t priority, bool requeue) {
    bool changesCaller = false;
    forEachUser(thread, handle, &Schedulable::schedulingParameters, parameters,
                [&](Thread& user, Schedulable& /*schedulable*/) {
                    if (requeue || user.basePriority() != priority) {
                        thread.scheduler().setPriority(user, priority);
                        changesCaller = changesCaller || &user == &thread;
                    }
                });
    // A thread whose priority is set goes to the back of its level, even the running one.
    if (changesCaller && !thread.task().isBoosted()) {
        thread.scheduler().yield(thread);
    }
    thread.scheduler().preemptIfDue(thread);
}

void followRelease(Thread& thread, ThreadHandle handle, ParametersId parameters, Nanos start,
                   Nanos period, Nanos cost, Nanos deadline, Nanos minInterarrival,
                   std::int32_t queueLength, std::int32_t whenFull, std::int32_t whenEarly,
                   ThreadHandle missHandler, ThreadHandle overrunHandler) {
    const ReleaseSpec spec{.start = start,
                           .period = period,
                           .cost = cost,
                           .deadline = deadline,
                           .minInterarrival = minInterarrival,
                           .queueLength = static_cast<std::size_t>(queueLength),
                           .whenFull = static_cast<ArrivalPolicy>(whenFull),
                           .whenEarly = static_cast<ArrivalPolicy>(whenEarly)};
    forEachUser(thread, handle, &Schedulable::releaseParameters, parameters,
                [&](Thread& /*user*/, Schedulable& schedulable) {
                    schedulable.configure(spec, missHandler, overrunHandler);
                });
}

void joinGroup(Thread& thread, ThreadHandle handle, ParametersId parameters) {
    if (Schedulable* member = schedulableAt(thread, handle)) {
        auto& groups = thread.vm().state<ProcessingGroups>();
        member->joinGroup(parameters != 0 ? groups.findOrMake(dispatcherOf(thread), parameters)
                                          : nullptr);
    }
}

void configureGroup(Thread& thread, ParametersId parameters, Nanos start, Nanos period, Nanos cost,
                    Nanos deadline, ThreadHandle missHandler, ThreadHandle overrunHandler) {
    if (const auto group = thread.vm().state<ProcessingGroups>().find(parameters)) {
        group->configure({.start = start, .period = period, .cost = cost, .deadline = deadline},
                         missHandler, overrunHandler);
    }
}

void awaitFirstRelease(Thread& thread) {
    const auto isLaunched = [&] {
        const auto* releases = findSchedulable<ThreadReleases>(&thread);
        return releases != nullptr && releases->isLaunched();
    };
    while (!isLaunched()) {
        thread.vm().state<StartingGate>().threads.wait(thread);
    }
    findSchedulable<ThreadReleases>(&thread)->awaitFirstRelease();
}

bool awaitNextPeriod(Thread& thread, bool interruptible) {
    return findSchedulable<ThreadReleases>(&thread)->awaitNextPeriod(Interruptible{interruptible});
}

bool isAwaitingPeriod(Thread& thread, ThreadHandle handle) {
    const auto* releases = schedulableAt<ThreadReleases>(thread, handle);
    return releases != nullptr && releases->isAwaitingPeriod();
}

void setScheduled(Thread& thread, ThreadHandle handle, bool scheduled) {
    if (auto* releases = schedulableAt<ThreadReleases>(thread, handle)) {
        scheduled ? releases->schedulePeriodic() : releases->deschedulePeriodic();
    }
}

void retireSchedulable(Thread& thread) {
    if (Schedulable* schedulable = findSchedulable(&thread)) {
        schedulable->retire();
    }
}

bool awaitArrival(Thread& thread) {
    while (thread.task().supervisor == nullptr) {
        thread.vm().state<StartingGate>().threads.wait(thread);
    }
    const bool arrived = findSchedulable<HandlerReleases>(&thread)->awaitArrival();
    if (!arrived) {
        retireSchedulable(thread);
    }
    return arrived;
}

bool holdHandler(Thread& thread, ThreadHandle handle) {
    auto* handler = schedulableAt<HandlerReleases>(thread, handle);
    if (handler != nullptr) {
        handler->hold();
    }
    return handler != nullptr;
}

void dropHandler(Thread& thread, ThreadHandle handle) {
    if (auto* handler = schedulableAt<HandlerReleases>(thread, handle)) {
        handler->dropHold();
    }
}

std::int32_t reduceFireCount(Thread& thread, ThreadHandle handle, std::int32_t atMost) {
    auto* handler = schedulableAt<HandlerReleases>(thread, handle);
    if (handler == nullptr) {
        return 0;
    }
    const auto count = static_cast<std::int32_t>(
        std::min<std::size_t>(handler->fireCount(), std::numeric_limits<std::int32_t>::max()));
    handler->reduceFireCount(std::min(count, atMost));
    return count;
}

std::int32_t fireOneHandler(Thread& thread, ThreadHandle handle) {
    return static_cast<std::int32_t>(
        fireHandlers(dispatcherOf(thread), {&handle, 1}, thread.scheduler().now()));
}

}  // namespace

NativeClasses releaseNatives() {
    static constexpr NativeMethod kReleases[] = {
        bind<superviseThread>("superviseThread"),
        bind<superviseHandler>("superviseHandler"),
        bind<launchThread>("launch"),
        bind<followPriority>("followPriority"),
        bind<followRelease>("followRelease"),
        bind<joinGroup>("joinGroup"),
        bind<configureGroup>("configureGroup"),
        bind<awaitFirstRelease>("awaitFirstRelease"),
        bind<awaitNextPeriod>("awaitNextPeriod"),
        bind<isAwaitingPeriod>("isAwaitingPeriod"),
        bind<setScheduled>("setScheduled"),
        bind<retireSchedulable>("retire"),
        bind<awaitArrival>("awaitArrival"),
        bind<holdHandler>("hold"),
        bind<dropHandler>("dropHold"),
        bind<reduceFireCount>("reduceFireCount"),
        bind<fireOneHandler>("fire"),
    };
    static constexpr NativeClass kClasses[] = {{"javax/realtime/Releases", kReleases}};
    return kClasses;
}

}  // namespace rtjvm::native
