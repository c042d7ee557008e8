/** The bound on a pause does not depend on the heap's size. {@code --flags=-Xmx1g} tries a gigabyte. */
// @collectors incremental concurrent-copy
// @no-stress
// @options --clock=virtual
// @run -Xmx10m
// @run -Xmx100m
// @stat gc.cycles >= 1
// @stat gc.forced_completions == 0
// @stat gc.pause_ns.max <= 60000
// @stat threads.watcher.max_release_latency_ns <= 20000
// @expect intact
public class LargeHeap {
    static final int ROW = 250;

    public static void main(String[] args) {
        Watcher.start(() -> {});
        int[][] rows = new int[(int) (Runtime.getRuntime().maxMemory() / 4 / (4 * ROW))][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new int[ROW];
            rows[i][ROW - 1] = i;
        }
        Garbage.untilCollected(2000, () -> {});
        Garbage.untilCollected(2000, () -> {});
        for (int i = 0; i < rows.length; i++) {
            if (rows[i][ROW - 1] != i) {
                throw new AssertionError("row " + i);
            }
        }
        System.out.println("intact");
    }
}
