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
        long most = 0;
        for (int window = 0; window < 100; window++) {
            long start = System.nanoTime();
            long own = ProcessorTime.used();
            while (System.nanoTime() - start < 9_500_000) {
                Garbage.make(4000);
                ProcessorTime.consume(100_000);
            }
            most = Math.max(most, System.nanoTime() - start - (ProcessorTime.used() - own));
        }
        System.out.println("the most budgets taken in ten periods: " + Math.round(most / 50_000.0));
    }
}
