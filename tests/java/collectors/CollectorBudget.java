/** At the top priority, a collector with a budget takes that much of a period, and no more. */
// @collectors incremental concurrent-copy
// @no-stress
// @options --clock=virtual -Xmx16m --gc-period=1ms --gc-budget=50us
// @run --gc-schedule=periodic
// @run --gc-schedule=sporadic
// @stat gc.cycles >= 2
// @stat gc.forced_completions == 0
// @expect the most budgets taken in ten periods: 10
import rtjvm.ProcessorTime;

public class CollectorBudget {
    record Node(Node next) {}

    static Node list;

    public static void main(String[] args) {
        for (int i = 0; i < 160_000; i++) {
            list = new Node(list);
        }
        long[] times = new long[9000];
        long[] lost = new long[times.length];
        for (int i = 0; i < times.length; i++) {
            Garbage.make(4000);
            ProcessorTime.consume(100_000);
            times[i] = System.nanoTime();
            lost[i] = times[i] - ProcessorTime.used();
        }
        long most = 0;
        for (int first = 0, last = 0; last < times.length; last++) {
            while (times[last] - times[first] > 9_800_000) {
                first++;
            }
            most = Math.max(most, lost[last] - lost[first]);
        }
        System.out.println("the most budgets taken in ten periods: " + Math.round(most / 50_000.0));
    }
}
