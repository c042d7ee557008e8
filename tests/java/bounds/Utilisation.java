/**
 * In the tightest heap that a collector promises to cope with, a thread that replaces small trees
 * flat out gets at least half of every millisecond.
 */
// @collectors incremental concurrent-copy
// @no-stress
// @options --clock=virtual -Xmx12m
// @stat gc.cycles >= 6
// @stat gc.forced_completions == 0
// @expect cycles slow it down, by less than half
public class Utilisation {
    static final int SLOT_NANOS = 20_000;
    static final int SLOTS_IN_WINDOW = 1_000_000 / SLOT_NANOS;

    record Node(Node left, Node right, long payload) {}

    static Node tree(int depth) {
        return depth == 0 ? new Node(null, null, 0) : new Node(tree(depth - 1), tree(depth - 1), depth);
    }

    public static void main(String[] args) {
        int[] replacements = new int[100 * SLOTS_IN_WINDOW];
        Node[] trees = new Node[TightHeap.liveBytes() / (TightHeap.sizeOf(() -> tree(3)) + 4)];
        for (int i = 0; i < trees.length; i++) {
            trees[i] = tree(3);
        }
        long start = System.nanoTime();
        for (int slot = 0, next = 0; slot < replacements.length; next = (next + 7919) % trees.length) {
            replacements[slot]++;
            trees[next] = tree(3);
            slot = (int) (System.nanoTime() - start) / SLOT_NANOS;
        }

        // Each replacement is the same work, so a window's count is the time that the thread had.
        int least = Integer.MAX_VALUE;
        int most = 0;
        for (int first = 0; first + SLOTS_IN_WINDOW <= replacements.length; first++) {
            int count = 0;
            for (int slot = first; slot < first + SLOTS_IN_WINDOW; slot++) {
                count += replacements[slot];
            }
            least = Math.min(least, count);
            most = Math.max(most, count);
        }
        double share = (double) least / most;
        System.out.println(share >= 0.5 && share < 0.9 ? "cycles slow it down, by less than half" : share);
    }
}
