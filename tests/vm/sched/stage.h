#pragma once

#include <functional>
#include <string>
#include <utility>

#include "../test_vm.h"
#include "vm/options.h"
#include "vm/sched/dispatcher.h"
#include "vm/vm.h"

namespace rtjvm {

/// A VM on the virtual clock whose threads run only C++, so that nothing takes time but `work`.
class Stage {
public:
    Stage() : vm_(makeTestVm(virtualOptions())) {}

    Scheduler& scheduler() { return vm_.scheduler(); }

    /// Makes a thread that becomes ready at `start`.
    Thread& add(Priority priority, Nanos start, std::function<void(Thread&)> body,
                bool noHeap = false) {
        return scheduler().spawn({.name = {},
                                  .priority = priority,
                                  .daemon = false,
                                  .noHeap = noHeap,
                                  .runsJava = false},
                                 [start, body = std::move(body)](Thread& thread) {
                                     if (start > 0) {
                                         thread.scheduler().block(thread, start);
                                     }
                                     body(thread);
                                 });
    }

    /// Runs the threads to their end, and returns what they noted.
    std::string play() {
        scheduler().run([](Thread& main) { dispatcherOf(main).awaitUserThreads(main); });
        return notes_;
    }

    void note(const std::string& what) {
        notes_ += (notes_.empty() ? "" : " ") + what + "@" + std::to_string(scheduler().now());
    }

    /// Takes that many nanoseconds. Like a bytecode, the last unit ends before any poll.
    static void work(Thread& thread, Nanos time) {
        while (time > 0) {
            thread.charge(0);
            const Work units = std::min(time, thread.countdown + 1);
            thread.countdown -= units;
            time -= units;
        }
    }

private:
    static Options virtualOptions() {
        Options options;
        options.clock = Options::Clock::kVirtual;
        options.virtualBytecodeNs = 1;
        return options;
    }

    Vm vm_;
    std::string notes_;
};

}  // namespace rtjvm
