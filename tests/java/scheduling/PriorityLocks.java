import javax.realtime.CeilingViolationException;
import javax.realtime.HighResolutionTime;
import javax.realtime.MonitorControl;
import javax.realtime.PriorityCeilingEmulation;
import javax.realtime.PriorityInheritance;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;

/** Priority inheritance, ceiling emulation, and the order of a monitor's queues. */
// @run --clock=virtual --virtual-bytecode=0.02ns
// @no-stress
// @expect inheritance: low@5 high@6 mid@16 low goes on@16
// @expect from a plain thread: plain@4 high@5 mid@15
// @expect transitive: low@6 mid@7 top@8 high@18
// @expect two locks: inner@5 top@6 outer@7 high@8 mid@9
// @expect a waiter is raised: low@11 waiter@12 mid@14
// @expect entry order: high@5 mid a@5 mid b@5 low@5
// @expect notify order: high@5 mid a@6 mid b@7 low@8
// @expect a notified waiter lends its priority: notifier@6 waiter@6 mid@16
// @expect timed wait: relative@3 absolute@7
// @expect class initialiser: initialised@5 high@5 mid@15
// @expect ceiling: top@4 low@6 high@7 mid@8
// @expect opposite orders: low@5 mid@9
// @expect violation: 30 40@1 CeilingViolationException@2
// @expect default ceiling: true@0 low@5 mid@6
// @expect policies: true@0 true@0 IllegalMonitorStateException@0 IllegalArgumentException@0 UnsupportedOperationException@0
public class PriorityLocks extends Timeline {
    static final Object A = new Object();
    static final Object B = new Object();

    static final class SlowToInitialize {
        static {
            work("initialised", 4);
        }

        static void use() {}
    }

    static void holding(Object lock, Show.Action action) throws Throwable {
        synchronized (lock) {
            action.run();
        }
    }

    static Show.Action locked(Object lock, String name, int millis) {
        return () -> holding(lock, () -> work(name, millis));
    }

    static Show.Action waiting(String name) {
        return () -> holding(A, () -> {
            A.wait();
            note(name);
        });
    }

    static Object withCeiling(int ceiling) {
        Object lock = new Object();
        synchronized (lock) {
            MonitorControl.setMonitorControl(lock, PriorityCeilingEmulation.instance(ceiling));
        }
        return lock;
    }

    static void inheritance() throws Exception {
        scene("inheritance", () -> {
            at(1, LOW, () -> {
                locked(A, "low", 4).run();
                note("low goes on");
            });
            at(2, HIGH, locked(A, "high", 1));
            at(3, MID, () -> work("mid", 10));
        });
        scene("from a plain thread", () -> {
            at(1, HIGH, locked(A, "high", 1));
            at(2, MID, () -> work("mid", 10));
            locked(A, "plain", 4).run();
        });
        scene("transitive", () -> {
            at(1, LOW, locked(A, "low", 5));
            at(2, MID, () -> holding(B, locked(A, "mid", 1)));
            at(3, TOP, locked(B, "top", 1));
            at(4, HIGH, () -> work("high", 10));
        });
        scene("two locks", () -> {
            at(1, LOW, () -> holding(A, () -> {
                locked(B, "inner", 4).run();
                work("outer", 1);
            }));
            at(2, HIGH, locked(A, "high", 1));
            at(3, TOP, locked(B, "top", 1));
            at(4, MID, () -> work("mid", 1));
        });
        scene("a waiter is raised", () -> {
            at(1, LOW, locked(A, "low", 8));
            RealtimeThread waiter = at(2, LOW + 1, locked(A, "waiter", 1));
            at(3, MID, () -> work("mid", 4));
            at(5, TOP, () -> waiter.setSchedulingParameters(new PriorityParameters(HIGH)));
        });
    }

    static void queues() throws Exception {
        scene("entry order", () -> {
            at(1, LOW, locked(A, "low", 0));
            at(2, MID, locked(A, "mid a", 0));
            at(3, MID, locked(A, "mid b", 0));
            at(4, HIGH, locked(A, "high", 0));
            holding(A, () -> Thread.sleep(5));
        });
        scene("notify order", () -> {
            at(1, LOW, waiting("low"));
            at(2, MID, waiting("mid a"));
            at(3, MID, waiting("mid b"));
            at(4, HIGH, waiting("high"));
            for (int time = 5; time <= 8; time++) {
                at(time, TOP, () -> holding(A, A::notify));
            }
        });
        scene("a notified waiter lends its priority", () -> {
            at(1, HIGH, waiting("waiter"));
            at(2, LOW, () -> holding(A, () -> {
                A.notify();
                work("notifier", 4);
            }));
            at(3, MID, () -> work("mid", 10));
        });
        scene("timed wait", () -> holding(A, () -> {
            HighResolutionTime.waitForObject(A, ms(3));
            note("relative");
            HighResolutionTime.waitForObject(A, instant(7));
            note("absolute");
        }));
        scene("class initialiser", () -> {
            at(1, LOW, () -> SlowToInitialize.use());
            at(2, HIGH, () -> {
                SlowToInitialize.use();
                note("high");
            });
            at(3, MID, () -> work("mid", 10));
        });
    }

    static void ceilings() throws Exception {
        scene("ceiling", () -> {
            at(1, LOW, locked(withCeiling(HIGH), "low", 4));
            at(2, MID, () -> work("mid", 1));
            at(2, HIGH, () -> work("high", 1));
            at(3, TOP, () -> work("top", 1));
        });
        scene("opposite orders", () -> {
            Object first = withCeiling(MID);
            Object second = withCeiling(MID);
            at(1, LOW, () -> holding(first, () -> {
                work(2);
                locked(second, "low", 2).run();
            }));
            at(2, MID, () -> holding(second, () -> {
                work(2);
                locked(first, "mid", 2).run();
            }));
        });
        scene("violation", () -> {
            Object lock = withCeiling(MID);
            at(1, HIGH, () -> {
                try {
                    locked(lock, "entered", 0).run();
                } catch (CeilingViolationException violation) {
                    note(violation.getCeiling() + " " + violation.getCallerPriority());
                }
            });
            at(2, LOW, () -> holding(withCeiling(HIGH), locked(lock, "entered", 0)));
        });
        scene("default ceiling", () -> {
            note(MonitorControl.setMonitorControl(PriorityCeilingEmulation.instance(HIGH)) == PriorityInheritance.instance());
            at(1, LOW, locked(new Object(), "low", 4));
            at(2, MID, () -> work("mid", 1));
        });
        MonitorControl.setMonitorControl(PriorityInheritance.instance());
        scene("policies", () -> {
            note(MonitorControl.getMonitorControl(withCeiling(MID)) == PriorityCeilingEmulation.instance(MID));
            note(MonitorControl.getMonitorControl(A) == PriorityInheritance.instance());
            noteFailure(() -> MonitorControl.setMonitorControl(A, PriorityCeilingEmulation.getMaxCeiling()));
            noteFailure(() -> PriorityCeilingEmulation.instance(5));
            MonitorControl.setMonitorControl(new MonitorControl() {});
        });
    }

    public static void main(String[] args) throws Exception {
        inheritance();
        queues();
        ceilings();
    }
}
