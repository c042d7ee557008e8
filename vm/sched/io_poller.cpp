#include "vm/sched/io_poller.h"

#include <poll.h>
#include <sys/epoll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "vm/sched/task.h"

namespace rtjvm {

IoPoller::~IoPoller() {
    if (epollFd_ >= 0) {
        close(epollFd_);
    }
}

IoWait IoPoller::await(Thread& thread, int fd, IoDirection direction, Nanos deadline,
                       Interruptible interruptible) {
    Descriptor& descriptor = descriptors_[fd];
    const bool reading = direction == IoDirection::kRead;
    if (!arm(fd, wantedEvents(descriptor) | (reading ? EPOLLIN : EPOLLOUT))) {
        return IoWait::kReady;
    }
    const std::uint64_t cancellations = descriptor.cancellations;
    const int realtime = isRealtime(thread.priority()) ? 1 : 0;

    ++waiters_;
    realtimeWaiters_ += realtime;
    thread.task().awaitingIo = true;
    WaitQueue& queue = reading ? descriptor.readers : descriptor.writers;
    const WakeReason reason = queue.wait(thread, deadline, interruptible);
    thread.task().awaitingIo = false;
    realtimeWaiters_ -= realtime;
    --waiters_;

    if (descriptor.cancellations != cancellations) {
        return IoWait::kCancelled;
    }
    if (reason == WakeReason::kWoken) {
        return IoWait::kReady;
    }
    return reason == WakeReason::kTimedOut ? IoWait::kTimedOut : IoWait::kInterrupted;
}

void IoPoller::cancel(int fd) {
    const auto found = descriptors_.find(fd);
    if (found == descriptors_.end()) {
        return;
    }
    epoll_ctl(epollFd_, EPOLL_CTL_DEL, fd, nullptr);
    ++found->second.cancellations;
    found->second.readers.wakeAll();
    found->second.writers.wakeAll();
}

void IoPoller::watch(int fd, std::function<void()> action) {
    watchedFd_ = fd;
    watchAction_ = std::move(action);
}

Nanos IoPoller::checkInterval() const {
    if (realtimeWaiters_ > 0) {
        return 25 * kMicrosecond;
    }
    return waiters_ > 0 ? 200 * kMicrosecond : kMillisecond;
}

void IoPoller::check(Nanos timeout) {
    if (timeout == 0 && !isListening()) {
        return;
    }
    // ppoll, unlike epoll_wait, takes its timeout in nanoseconds. It ignores negative descriptors.
    std::array<pollfd, 2> sources{{{epollFd_, POLLIN, 0}, {watchedFd_, POLLIN, 0}}};
    const timespec limit{timeout / kSecond, timeout % kSecond};
    if (ppoll(sources.data(), sources.size(), timeout == kNever ? nullptr : &limit, nullptr) <= 0) {
        return;
    }
    if (sources[0].revents != 0) {
        wakeReadyThreads();
    }
    if (sources[1].revents != 0) {
        watchAction_();
    }
}

bool IoPoller::arm(int fd, std::uint32_t events) {
    if (epollFd_ < 0) {
        epollFd_ = epoll_create1(EPOLL_CLOEXEC);
    }
    epoll_event event{.events = events | EPOLLONESHOT, .data = {.fd = fd}};
    return epoll_ctl(epollFd_, EPOLL_CTL_MOD, fd, &event) == 0 ||
           epoll_ctl(epollFd_, EPOLL_CTL_ADD, fd, &event) == 0;
}

std::uint32_t IoPoller::wantedEvents(const Descriptor& descriptor) {
    return (descriptor.readers.empty() ? 0U : EPOLLIN) |
           (descriptor.writers.empty() ? 0U : EPOLLOUT);
}

void IoPoller::wakeReadyThreads() {
    // A small batch keeps this brief; the next check takes the rest.
    std::array<epoll_event, 16> batch{};
    const int count = epoll_wait(epollFd_, batch.data(), batch.size(), 0);
    for (const epoll_event& event : std::span(batch).first(std::max(count, 0))) {
        const int fd = event.data.fd;
        Descriptor& descriptor = descriptors_[fd];
        if ((event.events & (EPOLLIN | EPOLLERR | EPOLLHUP)) != 0) {
            descriptor.readers.wakeAll();
        }
        if ((event.events & (EPOLLOUT | EPOLLERR | EPOLLHUP)) != 0) {
            descriptor.writers.wakeAll();
        }
        if (const std::uint32_t remaining = wantedEvents(descriptor); remaining != 0) {
            arm(fd, remaining);
        }
    }
}

}  // namespace rtjvm
