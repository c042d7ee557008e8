import javax.realtime.ImportanceParameters;
import javax.realtime.PriorityParameters;
import javax.realtime.PriorityScheduler;
import javax.realtime.RealtimeThread;

/** Strict priorities, first come first served within one, and no time slices. */
// @run --clock=virtual --virtual-bytecode=0.02ns
// @no-stress
// @repeatable
// @expect preemption: high@4 mid@7 low@10
// @expect no slices: a@51 b@101
// @expect a preempted thread stays in front: high@3 a@6 b@7
// @expect a woken thread goes behind: b@6 a@6
// @expect yield: b@1 a@1 low@1
// @expect plain threads come last: realtime@21 plain@22
// @expect start: before@1 high@1 after@1 equal@1
// @expect raised: low@4 raiser@4
// @expect lowered: mid@1 lowered@1
// @expect set again: b@1 a@1
// @expect shared parameters: a@2 b@2 raiser@2
// @expect importance is ignored: trivial@1 important@1
// @expect every level: 240 in order@2
public class Dispatching extends Timeline {
    static int expected;
    static int inOrder;

    static PriorityParameters ownPriority() {
        return (PriorityParameters) RealtimeThread.currentRealtimeThread().getSchedulingParameters();
    }

    static void order() throws Exception {
        scene("preemption", () -> {
            at(1, LOW, () -> work("low", 4));
            at(2, MID, () -> work("mid", 4));
            at(3, HIGH, () -> work("high", 1));
        });
        scene("no slices", () -> {
            at(1, LOW, () -> work("a", 50));
            at(1, LOW, () -> work("b", 50));
        });
        scene("a preempted thread stays in front", () -> {
            at(1, LOW, () -> work("a", 4));
            at(1, LOW, () -> work("b", 1));
            at(2, HIGH, () -> work("high", 1));
        });
        scene("a woken thread goes behind", () -> {
            at(2, LOW, () -> note("a"));
            at(1, LOW, () -> work("b", 5));
        });
        scene("yield", () -> {
            at(1, LOW, () -> note("low"));
            at(1, MID, () -> {
                Thread.yield();
                Thread.yield();
                note("a");
            });
            at(1, MID, () -> note("b"));
        });
        scene("plain threads come last", () -> {
            at(1, PriorityScheduler.instance().getMinPriority(), () -> work("realtime", 20));
            Threads.start("plain", () -> work("plain", 2)).setPriority(Thread.MAX_PRIORITY);
        });
        scene("start", () -> at(1, MID, () -> {
            start(MID, null, () -> note("equal"));
            note("before");
            start(HIGH, null, () -> note("high"));
            note("after");
        }));
    }

    static void changes() throws Exception {
        scene("raised", () -> {
            RealtimeThread low = at(1, LOW, () -> work("low", 3));
            at(2, MID, () -> {
                low.setSchedulingParameters(new PriorityParameters(HIGH));
                note("raiser");
            });
        });
        scene("lowered", () -> {
            at(1, MID, () -> note("mid"));
            at(1, HIGH, () -> {
                Thread.currentThread().setPriority(LOW);
                note("lowered");
            });
        });
        scene("set again", () -> {
            at(1, MID, () -> {
                ownPriority().setPriority(MID);
                note("a");
            });
            at(1, MID, () -> note("b"));
        });
        scene("shared parameters", () -> at(1, MID, () -> {
            PriorityParameters shared = new PriorityParameters(LOW);
            new RealtimeThread(shared, null, null, null, null, () -> note("a")).start();
            new RealtimeThread(shared, null, null, null, null, () -> note("b")).start();
            work(1);
            shared.setPriority(HIGH);
            note("raiser");
        }));
        scene("importance is ignored", () -> at(1, TOP, () -> {
            new RealtimeThread(new ImportanceParameters(LOW, 1), null, null, null, null, () -> note("trivial")).start();
            new RealtimeThread(new ImportanceParameters(LOW, 9), null, null, null, null, () -> note("important")).start();
        }));
    }

    public static void main(String[] args) throws Exception {
        order();
        changes();
        scene("every level", () -> {
            PriorityScheduler scheduler = PriorityScheduler.instance();
            expected = scheduler.getMaxPriority();
            for (int priority = scheduler.getMinPriority(); priority <= scheduler.getMaxPriority(); priority++) {
                at(1, priority, () -> inOrder += ownPriority().getPriority() == expected-- ? 1 : 0);
            }
            at(2, LOW, () -> note(inOrder + " in order"));
        });
    }
}
