import javax.realtime.AsyncEventHandler;
import javax.realtime.Clock;
import javax.realtime.LTMemory;
import javax.realtime.OneShotTimer;
import javax.realtime.PeriodicParameters;
import javax.realtime.PeriodicTimer;
import javax.realtime.ScopedMemory;
import javax.realtime.Timer;

/** One-shot and periodic timers, in each of their states. */
// @run --clock=virtual --virtual-bytecode=0.02ns
// @expect one shot: false@0 true@2 7@2 fired@7 false@9 fired@14
// @expect absolute: past@0 now@0 ahead@6
// @expect periodic: tick@2 tick@5 tick@8 true@9 false@9
// @expect disabled: false@1 tick@8 tick@11 tick@17
// @expect rescheduled: fired@11
// @expect rescheduled after the first firing: tick@2 tick@12 tick@20
// @expect new interval: tick@0 tick@10 tick@12 tick@14
// @expect no interval: tick@2 false@5
// @expect handlers change: a@2 a@4 b@4 b@6
// @expect dropped by the program: fired@5
// @expect an active timer holds its scope: true@2 fired@6 false@7
// @expect parameters: (3 ms, 0 ns)@0 true@0
// @expect misuse: IllegalStateException@0 IllegalStateException@0 UnsupportedOperationException@0 IllegalStateException@0 IllegalArgumentException@0
public class Timers extends Timeline {
    static final AsyncEventHandler IMMORTAL_HANDLER = new AsyncEventHandler(() -> note("fired"));

    static PeriodicTimer ticker(int start, int interval, int stop) {
        PeriodicTimer timer = new PeriodicTimer(ms(start), ms(interval), noting("tick"));
        at(stop, HIGH, timer::stop);
        return timer;
    }

    static void oneShots() throws Exception {
        scene("one shot", () -> {
            Timer timer = new OneShotTimer(ms(5), noting("fired"));
            note(timer.isRunning());
            at(2, HIGH, () -> {
                timer.start();
                note(timer.isRunning());
                note(timer.getFireTime().subtract(instant(0)).getMilliseconds());
            });
            at(9, HIGH, () -> {
                note(timer.isRunning());
                timer.start();
            });
        });
        scene("absolute", () -> {
            new OneShotTimer(instant(6), Clock.getRealtimeClock(), noting("ahead")).start();
            new OneShotTimer(instant(-6), noting("past")).start();
            new OneShotTimer(null, noting("now")).start();
        });
    }

    static void states() throws Exception {
        scene("periodic", () -> {
            Timer timer = new PeriodicTimer(ms(2), ms(3), noting("tick"));
            timer.start();
            at(9, HIGH, () -> note(timer.stop()));
            at(9, HIGH, () -> note(timer.stop()));
        });
        scene("disabled", () -> {
            Timer timer = ticker(2, 3, 18);
            timer.start(true);
            at(1, HIGH, () -> note(timer.isRunning()));
            at(6, HIGH, timer::enable);
            at(12, HIGH, timer::disable);
            at(15, HIGH, timer::enable);
        });
        scene("rescheduled", () -> {
            Timer timer = new OneShotTimer(ms(5), noting("fired"));
            timer.start();
            at(3, HIGH, () -> timer.reschedule(ms(8)));
            at(4, HIGH, () -> timer.reschedule(null));
        });
        scene("rescheduled after the first firing", () -> {
            Timer timer = ticker(2, 10, 13);
            timer.start();
            at(3, HIGH, () -> timer.reschedule(ms(5)));
            at(15, HIGH, timer::start);
            at(21, HIGH, timer::destroy);
        });
        scene("new interval", () -> {
            PeriodicTimer timer = ticker(0, 10, 15);
            timer.start();
            at(3, HIGH, () -> timer.setInterval(ms(2)));
        });
        scene("no interval", () -> {
            Timer timer = new PeriodicTimer(ms(2), ms(0), noting("tick"));
            timer.start();
            at(5, HIGH, () -> note(timer.isRunning()));
        });
        scene("handlers change", () -> {
            AsyncEventHandler first = noting("a");
            Timer timer = new PeriodicTimer(ms(2), ms(2), first);
            timer.start();
            at(3, HIGH, () -> timer.addHandler(noting("b")));
            at(5, HIGH, () -> timer.removeHandler(first));
            at(7, HIGH, timer::stop);
        });
    }

    public static void main(String[] args) throws Exception {
        oneShots();
        states();
        scene("dropped by the program", () -> {
            new OneShotTimer(ms(5), noting("fired")).start();
            System.gc();
        });
        scene("an active timer holds its scope", () -> {
            ScopedMemory scope = new LTMemory(16_384);
            at(1, HIGH, () -> scope.enter(() -> new OneShotTimer(ms(5), IMMORTAL_HANDLER).start()));
            at(2, HIGH, () -> note(scope.getReferenceCount() > 0));
            at(7, HIGH, () -> note(scope.getReferenceCount() > 0));
        });
        scene("parameters", () -> {
            Timer timer = new PeriodicTimer(ms(2), ms(3), null);
            note(((PeriodicParameters) timer.createReleaseParameters()).getPeriod());
            note(timer.getClock() == Clock.getRealtimeClock());
        });
        scene("misuse", () -> {
            Timer timer = new OneShotTimer(ms(5), noting("fired"));
            noteFailure(timer::getFireTime);
            timer.start();
            noteFailure(timer::start);
            noteFailure(timer::fire);
            timer.destroy();
            noteFailure(timer::isRunning);
            new OneShotTimer(ms(-1), null);
        });
    }
}
