/** Under the slack schedule, a real-time thread loses no time at all to the collector. */
// @collectors incremental concurrent-copy
// @no-stress
// @options --clock=virtual -Xmx4m --gc-schedule=slack
// @stat gc.cycles >= 3
// @expect lost a slice of work or more: false
import java.util.concurrent.locks.LockSupport;
import javax.realtime.PriorityParameters;
import javax.realtime.PriorityScheduler;
import javax.realtime.RealtimeThread;
import rtjvm.ProcessorTime;

public class SlackOnly {
    static long timeNotUsed() {
        return System.nanoTime() - ProcessorTime.used();
    }

    static void allocateInBursts() {
        timeNotUsed();
        long lost = 0;
        for (int burst = 0; burst < 100; burst++) {
            long before = timeNotUsed();
            for (int i = 0; i < 1000; i++) {
                Garbage.make(100);
            }
            lost = Math.max(lost, timeNotUsed() - before);
            LockSupport.parkNanos(1_000_000);
        }
        System.out.println("lost a slice of work or more: " + (lost > 500));
    }

    public static void main(String[] args) {
        int lowest = PriorityScheduler.instance().getMinPriority();
        new RealtimeThread(new PriorityParameters(lowest), null, null, null, null, SlackOnly::allocateInBursts).start();
    }
}
