#include "native/io/system_call.h"

#include <pthread.h>
#include <sys/eventfd.h>

#include <csignal>
#include <cstring>

#include "support/files.h"
#include "vm/blocking.h"
#include "vm/exceptions.h"

namespace rtjvm::native {
namespace {

constexpr Work kHostThreadWork = 15'000;

struct AsideCall {
    FunctionRef<Outcome()> call;
    UniqueFd finished;
    Outcome outcome = 0;
};

void* runAsideCall(void* argument) {
    auto& aside = *static_cast<AsideCall*>(argument);
    aside.outcome = aside.call();
    eventfd_write(aside.finished.get(), 1);
    return nullptr;
}

int startHostThread(pthread_t& helper, AsideCall& aside) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    // Under --fifo it must not compete with the VM, and under --lock-memory its stack is locked.
    pthread_attr_setinheritsched(&attributes, PTHREAD_EXPLICIT_SCHED);
    pthread_attr_setschedpolicy(&attributes, SCHED_OTHER);
    pthread_attr_setstacksize(&attributes, 256 * kKibibyte);
    // Signals are for the VM's descriptor, also those that it takes only during the call.
    sigset_t all;
    sigfillset(&all);
    pthread_attr_setsigmask_np(&attributes, &all);
    const int error = pthread_create(&helper, &attributes, runAsideCall, &aside);
    pthread_attr_destroy(&attributes);
    return error;
}

}  // namespace

void throwSystemError(Thread& thread, int error, std::string_view className) {
    throwJava(thread, className, std::strerror(error));
}

Outcome callAside(Thread& thread, FunctionRef<Outcome()> call) {
    AsideCall aside{call, UniqueFd(eventfd(0, EFD_CLOEXEC))};
    pthread_t helper{};
    if (!aside.finished || startHostThread(helper, aside) != 0) {
        return call();
    }
    thread.charge(kHostThreadWork);
    while (awaitReadable(thread, aside.finished.get()) != IoWait::kReady) {
    }
    pthread_join(helper, nullptr);
    return aside.outcome;
}

Outcome callSlowly(Thread& thread, FunctionRef<Outcome()> call) {
    if (!thread.scheduler().clock().isVirtual()) {
        return callAside(thread, call);
    }
    const Outcome outcome = call();
    thread.charge(kHostThreadWork);
    return outcome;
}

}  // namespace rtjvm::native
