/** A no-heap thread keeps its bound while stop-the-world cycles take many milliseconds. */
// @collectors mark-sweep
// @no-stress
// @options --clock=virtual
// @stat gc.pause_ns.max > 2000000
// @stat threads.control.releases > 10
// @stat threads.control.deadline_misses == 0
// @stat threads.control.max_release_latency_ns <= 20000
// @exit 0
import javax.realtime.ImmortalMemory;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.PeriodicParameters;
import javax.realtime.PriorityParameters;
import javax.realtime.PriorityScheduler;
import javax.realtime.RelativeTime;

public class NoHeapUnderCollection {
    record Node(Node next) {}

    static final Thread CONTROL = new NoHeapRealtimeThread(
            new PriorityParameters(PriorityScheduler.instance().getMaxPriority()),
            new PeriodicParameters(new RelativeTime(1, 0)), ImmortalMemory.instance()) {
        @Override
        public void run() {
            while (true) {
                waitForNextPeriod();
            }
        }
    };

    public static void main(String[] args) {
        CONTROL.setName("control");
        CONTROL.setDaemon(true);
        CONTROL.start();
        Node list = null;
        for (int i = 0; i < 1_000_000; i++) {
            list = new Node(list);
        }
        System.gc();
        java.lang.ref.Reference.reachabilityFence(list);
    }
}
