#pragma once

#include <cstdint>
#include <functional>
#include <map>

#include "vm/blocking.h"
#include "vm/scheduler.h"

namespace rtjvm {

enum class IoDirection : bool { kRead, kWrite };

/// Wakes the threads whose descriptors are ready, and is where an idle VM sleeps.
class IoPoller {
public:
    IoPoller() = default;
    IoPoller(const IoPoller&) = delete;
    IoPoller& operator=(const IoPoller&) = delete;
    ~IoPoller();

    IoWait await(Thread& thread, int fd, IoDirection direction, Nanos deadline,
                 Interruptible interruptible);
    void cancel(int fd);

    /// Calls `action`, as if it were an alarm's, whenever `fd` is readable. For signals.
    void watch(int fd, std::function<void()> action);

    /// Whether anything outside the VM could wake a thread.
    [[nodiscard]] bool isListening() const { return waiters_ > 0 || watchedFd_ >= 0; }

    /// How often a busy VM should call `check`.
    [[nodiscard]] Nanos checkInterval() const;

    /// Waits for at most `timeout` for a descriptor, and wakes the threads of those that are ready.
    void check(Nanos timeout);

private:
    struct Descriptor {
        WaitQueue readers;
        WaitQueue writers;
        std::uint64_t cancellations = 0;
    };

    /// False if the descriptor cannot be waited for.
    bool arm(int fd, std::uint32_t events);
    static std::uint32_t wantedEvents(const Descriptor& descriptor);
    void wakeReadyThreads();

    int epollFd_ = -1;
    std::map<int, Descriptor> descriptors_;
    int waiters_ = 0;
    int realtimeWaiters_ = 0;
    int watchedFd_ = -1;
    std::function<void()> watchAction_;
};

}  // namespace rtjvm
