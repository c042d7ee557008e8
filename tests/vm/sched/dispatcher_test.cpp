#include <gtest/gtest.h>
#include <unistd.h>

#include <array>
#include <stdexcept>

#include "stage.h"
#include "support/files.h"
#include "vm/blocking.h"

namespace rtjvm {
namespace {

class Dispatching : public testing::Test, protected Stage {
protected:
    void worker(const char* name, Priority priority, Nanos start, Nanos cost, bool noHeap = false) {
        const auto body = [this, name, cost](Thread& thread) {
            work(thread, cost);
            note(name);
        };
        add(priority, start, body, noHeap);
    }
};

TEST_F(Dispatching, PreemptsAtTheVeryNanosecond) {
    worker("low", 20, 1, 1'000'000);
    worker("high", 30, 123'457, 10);
    EXPECT_EQ(play(), "high@123467 low@1000011");
}

TEST_F(Dispatching, KeepsArrivalOrderBetweenHeapAndNoHeapThreads) {
    worker("a", 20, 1, 10);
    worker("b", 20, 2, 10, true);
    worker("c", 20, 3, 10);
    EXPECT_EQ(play(), "a@11 b@21 c@31");
}

TEST_F(Dispatching, OnlyNoHeapThreadsPreemptAStoppedWorld) {
    add(30, 1, [this](Thread& collector) {
        scheduler().stopHeapThreads(collector);
        work(collector, 100);
        scheduler().resumeHeapThreads();
        note("collector");
    });
    worker("heap", 40, 10, 5);
    worker("no-heap", 20, 20, 5, true);
    EXPECT_EQ(play(), "no-heap@25 collector@106 heap@111");
}

TEST_F(Dispatching, AWaitEndsByWakingTimeoutOrInterrupt) {
    WaitQueue queue;
    std::vector<WakeReason> reasons;
    const auto waitUntil = [&](Nanos deadline) {
        return [&, deadline](Thread& thread) {
            reasons.push_back(queue.wait(thread, deadline, Interruptible::kYes));
        };
    };
    add(40, 0, waitUntil(5));
    add(30, 0, waitUntil(kNever));
    Thread& last = add(20, 0, waitUntil(kNever));
    add(11, 10, [&](Thread& /*thread*/) {
        queue.wakeOne();
        interrupt(last);
    });
    play();
    EXPECT_EQ(reasons,
              (std::vector{WakeReason::kTimedOut, WakeReason::kWoken, WakeReason::kInterrupted}));
}

TEST_F(Dispatching, AReadParksOnlyItsOwnThread) {
    std::array<int, 2> ends{};
    ASSERT_EQ(pipe(ends.data()), 0);
    const UniqueFd output(ends[0]);
    const UniqueFd input(ends[1]);
    add(30, 0, [&](Thread& thread) {
        EXPECT_EQ(awaitReadable(thread, output.get(), 5), IoWait::kTimedOut);
        EXPECT_EQ(awaitReadable(thread, output.get()), IoWait::kCancelled);
        EXPECT_EQ(awaitReadable(thread, output.get()), IoWait::kReady);
        note("read");
    });
    add(20, 10, [&](Thread& thread) {
        cancelIoWaits(thread, output.get());
        scheduler().block(thread, 20);
        EXPECT_EQ(write(input.get(), "x", 1), 1);
    });
    EXPECT_EQ(play(), "read@20");
}

TEST_F(Dispatching, EachThreadHasItsOwnExceptionsInFlight) {
    for (const char* name : {"first", "second"}) {
        add(20, 0, [this, name](Thread& thread) {
            try {
                try {
                    throw std::runtime_error(name);
                } catch (const std::runtime_error&) {
                    scheduler().yield(thread);
                    throw;
                }
            } catch (const std::runtime_error& error) {
                note(error.what());
            }
        });
    }
    EXPECT_EQ(play(), "first@0 second@0");
}

TEST_F(Dispatching, AFailureOfOneThreadEndsTheRun) {
    add(20, 0, [](Thread& /*thread*/) { throw std::logic_error("failure"); });
    EXPECT_THROW(play(), std::logic_error);
}

TEST_F(Dispatching, ADeadlockThatNothingCanEndIsReported) {
    add(20, 0, [this](Thread& thread) { scheduler().block(thread); });
    EXPECT_THROW(play(), std::runtime_error);
}

TEST_F(Dispatching, TwoVmsKeepTheirOwnTime) {
    worker("here", 20, 5, 5);
    Stage other;
    other.add(20, 70, [&](Thread& /*thread*/) { other.note("there"); });
    EXPECT_EQ(other.play(), "there@70");
    EXPECT_EQ(play(), "here@10");
}

}  // namespace
}  // namespace rtjvm
