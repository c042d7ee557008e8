/** In a heap of 3 times the live data, neither pauses nor the heap needed grow with time. */
// @collectors concurrent-copy
// @no-stress
// @run --clock=virtual -Xmx6m
// @run --clock=virtual -Xmx6m --barrier=steele
// @stat gc.cycles > 100
// @stat gc.forced_completions == 0
// @stat gc.pause_ns.max <= 60000
// @expect true
public class SoakCopying {
    public static void main(String[] args) {
        System.out.println(new Churn(2 << 20).staysLevel(Integer.getInteger("rounds", 12)));
    }
}
