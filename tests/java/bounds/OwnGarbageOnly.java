/** An urgent thread that allocates a little does not pay for a lower thread's garbage. */
// @collectors incremental concurrent-copy
// @no-stress
// @options --clock=virtual -Xmx12m
// @stat gc.total_ns > 5000000
// @stat threads.watcher.cpu_ns < 500000
// @exit 0
public class OwnGarbageOnly {
    public static void main(String[] args) {
        Watcher.start(() -> Garbage.make(16));
        Churn churn = new Churn(4 << 20);
        for (int round = 0; round < 30; round++) {
            churn.round(round);
        }
    }
}
