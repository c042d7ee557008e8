import java.util.concurrent.Semaphore;
import javax.realtime.AbsoluteTime;
import javax.realtime.Clock;
import javax.realtime.MonitorControl;
import javax.realtime.PeriodicParameters;
import javax.realtime.PriorityCeilingEmulation;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;
import javax.realtime.RelativeTime;
import rtjvm.ProcessorTime;

/**
 * Priority inversion, and its two cures.
 *
 * <p>A low thread holds a bus for 10 ms. After 2 ms a high thread needs it. After 4 ms a middle
 * thread, which has no use for the bus, starts 100 ms of work. A semaphore has no owner, so the
 * middle thread preempts the low one and thereby holds up the high one. A monitor raises its
 * owner's priority, so the high thread waits only for the rest of the 10 ms.
 */
public final class PriorityInversion {
    private static final int LOW = 20;
    private static final int MIDDLE = 30;
    private static final int HIGH = 40;
    private static final int HIGH_ARRIVES = 2;
    private static final int TIME_TO_SET_UP = 20;
    private static final Clock CLOCK = Clock.getRealtimeClock();

    private interface Bus {
        void useFor(int millis);
    }

    private static final class SemaphoreBus implements Bus {
        private final Semaphore free = new Semaphore(1);

        @Override
        public void useFor(int millis) {
            free.acquireUninterruptibly();
            work(millis);
            free.release();
        }
    }

    /** Every monitor has priority inheritance unless it is given another policy. */
    private static final class MonitorBus implements Bus {
        @Override
        public synchronized void useFor(int millis) {
            work(millis);
        }

        synchronized Bus withCeiling(int ceiling) {
            MonitorControl.setMonitorControl(this, PriorityCeilingEmulation.instance(ceiling));
            return this;
        }
    }

    private PriorityInversion() {}

    public static void main(String[] args) throws InterruptedException {
        play("a semaphore", new SemaphoreBus());
        play("priority inheritance", new MonitorBus());
        play("a priority ceiling", new MonitorBus().withCeiling(HIGH));
    }

    private static void play(String protocol, Bus bus) throws InterruptedException {
        AbsoluteTime start = CLOCK.getTime().add(TIME_TO_SET_UP, 0);
        AbsoluteTime served = new AbsoluteTime();
        Runnable urgentUse =
                () -> {
                    bus.useFor(0);
                    CLOCK.getTime(served);
                };
        Thread[] threads = {
            startAt(start, LOW, () -> bus.useFor(10)),
            startAt(start.add(HIGH_ARRIVES, 0), HIGH, urgentUse),
            startAt(start.add(4, 0), MIDDLE, () -> work(100)),
        };
        for (Thread thread : threads) {
            thread.join();
        }
        long waited = served.subtract(start).getMilliseconds() - HIGH_ARRIVES;
        System.out.println("With " + protocol + ", the high thread waited " + waited + " ms.");
    }

    /** Periodic parameters are how RTSJ gives a thread a start time. These threads run once. */
    private static Thread startAt(AbsoluteTime time, int priority, Runnable logic) {
        PeriodicParameters release = new PeriodicParameters(time, new RelativeTime(1000, 0));
        Thread thread =
                new RealtimeThread(new PriorityParameters(priority), release, null, null, null, logic);
        thread.start();
        return thread;
    }

    private static void work(int millis) {
        ProcessorTime.consume(millis * 1_000_000L);
    }
}
