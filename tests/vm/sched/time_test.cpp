#include <gtest/gtest.h>

#include <string>

#include "vm/clock.h"
#include "vm/sched/alarms.h"

namespace rtjvm {
namespace {

TEST(VirtualClock, LosesNoFractionOfANanosecond) {
    Clock clock(true, 300);
    for (int i = 0; i < 1000; ++i) {
        clock.advance(1);
    }
    EXPECT_EQ(clock.read(0), 300);
    EXPECT_EQ(clock.read(10), 303);
    EXPECT_EQ(clock.workFor(1), 4);
}

TEST(VirtualClock, NeverSkipsBack) {
    Clock clock(true, 2000);
    clock.skipTo(50);
    clock.skipTo(20);
    EXPECT_EQ(clock.read(0), 50);
}

TEST(Instants, SaturateInsteadOfWrapping) {
    EXPECT_EQ(after(5, kNever), kNever);
    EXPECT_EQ(after(5, 6), 11);
    EXPECT_GT(Clock(true, 1).workFor(kNever), 0);
}

TEST(Alarms, RingByTimeThenInTheOrderSet) {
    AlarmQueue queue;
    std::string rung;
    const auto noting = [&](const char* name) {
        return [&rung, name](Nanos due) { rung += name + std::to_string(due); };
    };
    Alarm a(noting("a"));
    Alarm b(noting("b"));
    Alarm c(noting("c"));
    Alarm d(noting("d"));
    a.set(queue, 1);
    b.set(queue, 7);
    c.set(queue, 5);
    d.set(queue, 2);
    a.set(queue, 7);
    d.cancel();
    Alarm(noting("destroyed")).set(queue, 3);

    EXPECT_FALSE(queue.ringNext(4));
    while (queue.ringNext(9)) {
    }
    EXPECT_EQ(rung, "c5b7a7");
    EXPECT_EQ(queue.nextDue(), kNever);
}

}  // namespace
}  // namespace rtjvm
