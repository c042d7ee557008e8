/** Under each schedule that suits the load, the collector keeps up and delays no release. */
// @collectors incremental concurrent-copy
// @no-stress
// @repeatable
// @options --clock=virtual -Xmx4m
// @run --gc-schedule=work
// @run --gc-threshold=50 --gc-mark-count=200 --gc-sweep-count=500 --gc-instruction-count=1000
// @run --gc-schedule=periodic --gc-period=5ms
// @run --gc-schedule=periodic --gc-period=1ms --gc-budget=100us --gc-priority=20
// @run --gc-schedule=sporadic --gc-period=1ms --gc-budget=100us --gc-priority=20
// @run --gc-schedule=slack
// @stat gc.cycles >= 3
// @stat gc.forced_completions == 0
// @stat threads.watcher.deadline_misses == 0
// @stat threads.watcher.max_release_latency_ns <= 20000
// @exit 0
public class Schedules {
    public static void main(String[] args) throws InterruptedException {
        Churn churn = new Churn(512 << 10);
        churn.round(0);
        Watcher.start(() -> {
            for (int i = 0; i < 400; i++) {
                Garbage.make(100);
            }
        });
        Thread.sleep(300);
        churn.round(0);
    }
}
