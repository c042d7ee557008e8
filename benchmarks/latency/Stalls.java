import java.util.Arrays;

/**
 * Replaces small trees in a large live set, and reads the clock after each. Whatever holds the
 * program up shows as a long gap between two readings.
 *
 * <p>Usage: {@code Stalls liveMegabytes replacements [idle]}. With {@code idle} it computes and
 * allocates nothing, which shows the host's own noise. It prints the gaps' 99th and 99.9th
 * percentiles and maximum in nanoseconds, then the least share of any 1 ms and of any 10 ms in which
 * the program ran, then the time that it all took.
 */
public final class Stalls {
    private static final int TREE_DEPTH = 3;
    private static final int TREE_BYTES = 15 * 24 + 4;

    /** A gap that is longer than this is a stall: the work between readings takes far less. */
    private static final int STALL_NANOS = 5_000;

    private static final int BUCKET_NANOS = 100;
    private static final int BUCKETS = 100_000;
    private static final int MAX_STALLS = 400_000;

    /** The records count as live data. */
    private static final int RECORD_BYTES = 4 * BUCKETS + 12 * MAX_STALLS;

    private record Node(Node left, Node right, long payload) {}

    /** The last counts all longer gaps too. */
    private final int[] gapCounts = new int[BUCKETS];

    private final long[] stallEnds = new long[MAX_STALLS];
    private final int[] stallLengths = new int[MAX_STALLS];
    private int stalls;
    private long longest;
    private long seed = 1;

    public static void main(String[] args) {
        Node[] trees = new Node[((Integer.parseInt(args[0]) << 20) - RECORD_BYTES) / TREE_BYTES];
        int replacements = Integer.parseInt(args[1]);
        boolean idle = args.length > 2;
        Stalls stalls = new Stalls();
        for (int i = 0; i < trees.length; i++) {
            trees[i] = tree(TREE_DEPTH);
        }
        stalls.run(trees, replacements / 8, idle);
        stalls.forget();
        long elapsed = stalls.run(trees, replacements, idle);
        System.out.println(stalls.percentile(0.99) + " " + stalls.percentile(0.999) + " "
                + stalls.longest + " " + stalls.utilisation(1_000_000) + " "
                + stalls.utilisation(10_000_000) + " " + elapsed);
    }

    private static Node tree(int depth) {
        return depth == 0 ? new Node(null, null, 0) : new Node(tree(depth - 1), tree(depth - 1), depth);
    }

    private int random(int bound) {
        seed = seed * 6364136223846793005L + 1442695040888963407L;
        return (int) (seed >>> 33) % bound;
    }

    private void forget() {
        Arrays.fill(gapCounts, 0);
        stalls = 0;
        longest = 0;
    }

    private long run(Node[] trees, int replacements, boolean idle) {
        long start = System.nanoTime();
        long previous = start;
        for (int i = 0; i < replacements; i++) {
            if (idle) {
                for (int spin = 0; spin < 40; spin++) {
                    random(trees.length);
                }
            } else {
                trees[random(trees.length)] = tree(TREE_DEPTH);
            }
            long now = System.nanoTime();
            record(now, now - previous);
            previous = now;
        }
        return previous - start;
    }

    private void record(long now, long gap) {
        gapCounts[(int) Math.min(gap / BUCKET_NANOS, gapCounts.length - 1)]++;
        longest = Math.max(longest, gap);
        if (gap > STALL_NANOS) {
            if (stalls == MAX_STALLS) {
                throw new IllegalStateException("too many stalls to record");
            }
            stallEnds[stalls] = now;
            stallLengths[stalls++] = (int) Math.min(gap, Integer.MAX_VALUE);
        }
    }

    private long percentile(double share) {
        long above = Math.round(Arrays.stream(gapCounts).sum() * (1 - share));
        int bucket = gapCounts.length - 1;
        while ((above -= gapCounts[bucket]) >= 0) {
            bucket--;
        }
        return bucket == gapCounts.length - 1 ? longest : (bucket + 1L) * BUCKET_NANOS;
    }

    /** The worst window ends where a stall does. */
    private double utilisation(long window) {
        long most = 0;
        long inWindow = 0;
        for (int first = 0, last = 0; last < stalls; last++) {
            long opening = stallEnds[last] - window;
            inWindow += stallLengths[last];
            while (stallEnds[first] <= opening) {
                inWindow -= stallLengths[first++];
            }
            long before = Math.max(opening - (stallEnds[first] - stallLengths[first]), 0);
            most = Math.max(most, inWindow - before);
        }
        return 1 - (double) most / window;
    }
}
