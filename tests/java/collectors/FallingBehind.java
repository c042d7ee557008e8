/** A collector that is too slow loses nothing. The event is counted, and a warning gives advice. */
// @collectors incremental concurrent-copy
// @no-stress
// @options --clock=virtual -Xmx4m
// @run --gc-schedule=periodic --gc-period=10s
// @run --gc-schedule=sporadic --gc-period=1s --gc-budget=10us
// @run --gc-mark-count=1 --gc-instruction-count=1000000
// @stat gc.forced_completions > 1
// @stderr the collector fell behind
// @stderr Try -Xmx
// @stderr --gc-
// @exit 0
public class FallingBehind {
    public static void main(String[] args) {
        Churn churn = new Churn(1 << 20);
        for (int round = 0; round < 12; round++) {
            churn.round(round);
        }
    }
}
