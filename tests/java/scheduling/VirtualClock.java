import java.time.Instant;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.realtime.PeriodicParameters;
import javax.realtime.RealtimeThread;

/** Every way of telling or passing time follows the virtual clock, and idle time takes none. */
// @run --clock=virtual
// @no-stress
// @stat threads.hourly.releases == 25
// @stat threads.hourly.deadline_misses == 0
// @expect start: 2000-01-01T00:00 946684800
// @expect sleep: 2000-01-01T01:00 946688400
// @expect wait: 2000-01-01T02:00 946692000
// @expect park: 2000-01-01T03:00 946695600
// @expect executor: 2000-01-01T04:00 946699200
// @expect timer: 2000-01-01T05:00 946702800
// @expect periods: 2000-01-02T05:00 946789200
// @expect hours of nanoTime: 29
public class VirtualClock {
    static final int HOUR = 3_600_000;

    static void show(String label) {
        System.out.println(label + ": " + Instant.now().toString().substring(0, 16) + " " + System.currentTimeMillis() / 1000);
    }

    public static void main(String[] args) throws Exception {
        show("start");
        Thread.sleep(HOUR);
        show("sleep");
        synchronized (args) {
            args.wait(HOUR);
        }
        show("wait");
        LockSupport.parkUntil(System.currentTimeMillis() + HOUR);
        show("park");
        ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor();
        executor.schedule(() -> show("executor"), 1, TimeUnit.HOURS).get();
        executor.shutdown();
        new Timer(true).schedule(new TimerTask() {
            @Override
            public void run() {
                show("timer");
            }
        }, HOUR);
        Thread.sleep(HOUR + 10);
        RealtimeThread hourly = Timeline.thread(Timeline.MID, new PeriodicParameters(Timeline.ms(HOUR)), () -> {
            for (int i = 0; i < 24; i++) {
                RealtimeThread.waitForNextPeriod();
            }
        });
        hourly.setName("hourly");
        hourly.start();
        hourly.join();
        show("periods");
        System.out.println("hours of nanoTime: " + TimeUnit.NANOSECONDS.toHours(System.nanoTime()));
    }
}
