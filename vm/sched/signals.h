#pragma once

#include <array>
#include <csignal>
#include <functional>

#include "vm/clock.h"

namespace rtjvm {

class Vm;

/// The process's signals, as one VM's events. A signal that the VM takes is blocked and read from a
/// descriptor between threads, so no code runs in a signal handler.
class Signals {
public:
    /// Runs as an alarm's action does.
    using Action = std::function<void(int signal)>;

    explicit Signals(Vm& vm);
    Signals(const Signals&) = delete;
    Signals& operator=(const Signals&) = delete;
    ~Signals();

    /// Makes SIGINT, SIGTERM and SIGHUP end the program in good order, unless the process was
    /// started to ignore them, and makes SIGQUIT print the threads.
    void installDefaults();

    /// Replaces what the signal does. An empty action restores what `installDefaults` chose.
    /// False for a signal that cannot be taken.
    bool setAction(int signal, Action action);

    [[nodiscard]] bool isTaken(int signal) const { return sigismember(&taken_, signal) == 1; }

    /// Sends the signal to this process, and acts on it at once if it is taken.
    void raise(int signal);

private:
    void applyMask();
    void readSignals();
    void actByDefault(int signal);
    void terminate(int signal);

    Vm& vm_;
    int fd_ = -1;
    sigset_t originalMask_{};
    sigset_t defaults_{};
    sigset_t taken_{};
    std::array<Action, NSIG> actions_;
    /// By the host's clock.
    Nanos terminatingSince_ = kNever;
};

}  // namespace rtjvm
