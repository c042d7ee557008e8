import javax.realtime.AsyncEventHandler;
import javax.realtime.PeriodicParameters;
import javax.realtime.RealtimeThread;

/** Periodic release, missed deadlines and overrun costs. */
// @run --clock=virtual --virtual-bytecode=0.02ns
// @no-stress
// @repeatable
// @expect relative start: begins@3 true@13 true@23
// @expect absolute start: begins@7 true@17
// @expect past start: begins@0 true@10
// @expect delayed once: begins@0 true@14 true@20
// @expect one miss: begins@0 false@12 true@12 true@20
// @expect three misses: begins@0 false@35 false@35 false@35 true@35 true@40
// @expect short deadline: begins@0 false@5 true@10
// @expect miss handler holds the thread: begins@0 miss@10 true@50 true@60
// @expect miss handler lets it go on: begins@0 miss@10 true@12 true@20
// @expect descheduled: begins@0 true@10 true@40
// @expect new period: begins@0 true@10 true@13 true@16
// @expect overrun with a handler: begins@0 overrun@3 true@12 true@20 true@30
// @expect cost raised: begins@0 overrun@3 true@10
// @expect overrun without a handler: begins@0 true@10 true@20
// @expect preemption costs nothing: begins@0 true@10
// @expect interrupted: AsynchronouslyInterruptedException@4 true@10
// @expect made periodic: true@12
// @expect misuse: IllegalThreadStateException@1 IllegalThreadStateException@2 ClassCastException@3
public class Periods extends Timeline {
    static RealtimeThread late;

    static PeriodicParameters every(int millis) {
        return new PeriodicParameters(ms(millis));
    }

    /** Works for each time in turn, and notes the result of the wait that follows. */
    static RealtimeThread periodic(PeriodicParameters release, int... works) {
        late = thread(MID, release, () -> {
            note("begins");
            for (int millis : works) {
                work(millis);
                note(RealtimeThread.waitForNextPeriod());
            }
        });
        late.start();
        return late;
    }

    static PeriodicParameters watched(int cost, int deadline, AsyncEventHandler overrun, AsyncEventHandler miss) {
        return new PeriodicParameters(null, ms(10), ms(cost), ms(deadline), overrun, miss);
    }

    static void releases() throws Exception {
        scene("relative start", () -> periodic(new PeriodicParameters(ms(3), ms(10)), 4, 9));
        scene("absolute start", () -> periodic(new PeriodicParameters(instant(7), ms(10)), 1));
        scene("past start", () -> periodic(new PeriodicParameters(instant(-7), ms(10)), 1));
        scene("delayed once", () -> {
            at(9, HIGH, () -> work(5));
            periodic(every(10), 1, 1);
        });
    }

    static void misses() throws Exception {
        scene("one miss", () -> periodic(every(10), 12, 0, 0));
        scene("three misses", () -> periodic(every(10), 35, 0, 0, 0, 0));
        scene("short deadline", () -> periodic(watched(0, 4, null, null), 5, 0));
        scene("miss handler holds the thread", () -> {
            at(45, HIGH, () -> late.schedulePeriodic());
            periodic(watched(0, 10, null, noting("miss")), 12, 0);
        });
        scene("miss handler lets it go on", () -> periodic(watched(0, 10, null, handler(TOP, null, () -> {
            note("miss");
            late.schedulePeriodic();
        })), 12, 0));
        scene("descheduled", () -> {
            at(11, HIGH, () -> late.deschedulePeriodic());
            at(35, HIGH, () -> late.schedulePeriodic());
            periodic(every(10), 1, 2);
        });
        scene("new period", () -> {
            PeriodicParameters release = every(10);
            at(5, HIGH, () -> release.setPeriod(ms(3)));
            periodic(release, 1, 1, 1);
        });
    }

    static void costs() throws Exception {
        scene("overrun with a handler", () -> {
            periodic(watched(3, 100, noting("overrun"), null), 5, 0, 0);
        });
        scene("cost raised", () -> {
            PeriodicParameters release = watched(3, 10, noting("overrun"), null);
            at(4, LOW, () -> release.setCost(ms(6)));
            periodic(release, 5);
        });
        scene("overrun without a handler", () -> periodic(watched(3, 10, null, null), 5, 5));
        scene("preemption costs nothing", () -> {
            at(1, HIGH, () -> work(5));
            periodic(watched(3, 10, noting("overrun"), null), 2);
        });
    }

    public static void main(String[] args) throws Exception {
        releases();
        misses();
        costs();
        scene("interrupted", () -> {
            RealtimeThread thread = start(MID, every(10), () -> {
                noteFailure(RealtimeThread::waitForNextPeriodInterruptible);
                note(RealtimeThread.waitForNextPeriod());
            });
            at(4, HIGH, thread::interrupt);
        });
        scene("made periodic", () -> at(2, MID, () -> {
            RealtimeThread.currentRealtimeThread().setReleaseParameters(every(10));
            note(RealtimeThread.waitForNextPeriod());
        }));
        scene("misuse", () -> {
            at(1, MID, RealtimeThread::waitForNextPeriod);
            RealtimeThread waiting = start(MID, every(10), RealtimeThread::waitForNextPeriod);
            at(2, MID, () -> waiting.setReleaseParameters(null));
            Thread.sleep(3);
            RealtimeThread.waitForNextPeriod();
        });
    }
}
