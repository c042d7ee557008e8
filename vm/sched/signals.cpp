#include "vm/sched/signals.h"

#include <sys/signalfd.h>
#include <unistd.h>

#include <utility>

#include "vm/sched/dispatcher.h"
#include "vm/sched/shutdown.h"
#include "vm/sched/thread_dump.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

/// Shells report death by a signal as this plus its number.
constexpr int kSignalExitBase = 128;

/// Tools such as timeout(1) send their signal twice, which is not a user's impatience.
constexpr Nanos kRepeatedSignalGrace = kSecond;

bool isIgnored(int signal) {
    struct sigaction current{};
    return sigaction(signal, nullptr, &current) == 0 && current.sa_handler == SIG_IGN;
}

}  // namespace

Signals::Signals(Vm& vm) : vm_(vm) {
    sigemptyset(&defaults_);
    sigemptyset(&taken_);
    pthread_sigmask(SIG_BLOCK, nullptr, &originalMask_);
}

Signals::~Signals() {
    if (fd_ < 0) {
        return;
    }
    signalfd_siginfo discarded{};
    while (read(fd_, &discarded, sizeof discarded) > 0) {
    }
    close(fd_);
    pthread_sigmask(SIG_SETMASK, &originalMask_, nullptr);
}

void Signals::installDefaults() {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
        if (signal == SIGQUIT || !isIgnored(signal)) {
            sigaddset(&defaults_, signal);
            sigaddset(&taken_, signal);
        }
    }
    applyMask();
}

bool Signals::setAction(int signal, Action action) {
    if (signal <= 0 || signal >= NSIG || signal == SIGKILL || signal == SIGSTOP) {
        return false;
    }
    if (action || sigismember(&defaults_, signal) == 1) {
        sigaddset(&taken_, signal);
    } else {
        sigdelset(&taken_, signal);
    }
    actions_[signal] = std::move(action);
    applyMask();
    return true;
}

void Signals::raise(int signal) {
    kill(getpid(), signal);
    readSignals();
}

void Signals::applyMask() {
    sigset_t blocked;
    sigorset(&blocked, &originalMask_, &taken_);
    const int fd = signalfd(fd_, &taken_, SFD_NONBLOCK | SFD_CLOEXEC);
    if (fd < 0) {
        return;
    }
    fd_ = fd;
    pthread_sigmask(SIG_SETMASK, &blocked, nullptr);
    vm_.scheduler().dispatcher().io().watch(fd_, [this] { readSignals(); });
}

void Signals::readSignals() {
    signalfd_siginfo info{};
    while (read(fd_, &info, sizeof info) == sizeof info) {
        const auto signal = static_cast<int>(info.ssi_signo);
        if (actions_[signal]) {
            actions_[signal](signal);
        } else {
            actByDefault(signal);
        }
    }
}

void Signals::actByDefault(int signal) {
    if (signal != SIGQUIT) {
        terminate(signal);
        return;
    }
    // At the top priority, so that it shows even a real-time thread that never blocks.
    vm_.scheduler().spawn(
        {.name = "thread dump", .priority = kTopPriority, .noHeap = true, .runsJava = false},
        printThreadDump);
}

void Signals::terminate(int signal) {
    const int status = kSignalExitBase + signal;
    const Nanos now = hostNanos();
    if (terminatingSince_ == kNever) {
        terminatingSince_ = now;
        startShutdownThread(vm_, status);
    } else if (now - terminatingSince_ > kRepeatedSignalGrace) {
        // A hook hangs.
        vm_.scheduler().spawn(
            {.name = "halt", .priority = kTopPriority, .noHeap = true, .runsJava = false},
            [status](Thread& thread) { thread.scheduler().halt(status); });
    }
}

}  // namespace rtjvm
