import javax.realtime.MonitorControl;
import javax.realtime.PriorityCeilingEmulation;
import javax.realtime.RealtimeThread;

/** The program ends, and its hooks run, beside real-time daemons that never block. */
// @run --clock=virtual
// @no-stress
// @stat threads.hog.priority == 20
// @stat threads.main.priority == 5
// @expect hook
public class StarvedHooks extends Timeline {
    static void startHog(String name, int priority) {
        RealtimeThread hog = thread(priority, null, () -> work(60_000));
        hog.setName(name);
        hog.setDaemon(true);
        hog.start();
    }

    public static void main(String[] args) {
        long start = System.nanoTime();
        MonitorControl.setMonitorControl(PriorityCeilingEmulation.instance(TOP));
        Runtime.getRuntime().addShutdownHook(new Thread() {
            @Override
            public void run() {
                System.out.println(System.nanoTime() - start < 1_000_000_000 ? "hook" : "late");
            }
        });
        start(TOP, null, () -> {
            Thread.sleep(100);
            startHog("hog", LOW);
            startHog("another", MID);
        });
    }
}
