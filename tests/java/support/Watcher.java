import javax.realtime.PeriodicParameters;
import javax.realtime.PriorityParameters;
import javax.realtime.PriorityScheduler;
import javax.realtime.RealtimeThread;
import javax.realtime.RelativeTime;

/** A 1 kHz thread of the top priority, whose releases --stats reports under "watcher". */
public final class Watcher extends RealtimeThread {
    private final Runnable job;

    private Watcher(Runnable job) {
        super(new PriorityParameters(PriorityScheduler.instance().getMaxPriority()),
                new PeriodicParameters(new RelativeTime(1, 0)));
        this.job = job;
    }

    /** Does the job every millisecond, until the program ends. */
    public static void start(Runnable job) {
        Watcher watcher = new Watcher(job);
        watcher.setName("watcher");
        watcher.setDaemon(true);
        watcher.start();
    }

    @Override
    public void run() {
        while (true) {
            job.run();
            waitForNextPeriod();
        }
    }
}
