package javax.realtime;

/**
 * The schedulables whose deadlines the feasibility methods vouch for. It holds their figures and
 * not the objects, so it may be used from any memory area and by no-heap threads.
 */
final class FeasibilitySet {
    // The columns of a row. The VM reads the first four.
    private static final int PRIORITY = 0;
    private static final int COST = 1;
    private static final int INTERVAL = 2;
    private static final int DEADLINE = 3;
    private static final int IS_APERIODIC = 4;
    private static final int SCHEDULABLE = 5;
    private static final int SCHEDULING_PARAMETERS = 6;
    private static final int RELEASE_PARAMETERS = 7;
    private static final int WIDTH = 8;

    private static long[] table = {};

    /** Where the rows end. */
    private static int end;

    private FeasibilitySet() {}

    /** Tells whether response-time analysis shows that every deadline is met. */
    static synchronized boolean isFeasible() {
        for (int row = 0; row < end; row += WIDTH) {
            if (table[row + IS_APERIODIC] != 0) {
                return false;
            }
        }
        return isSchedulable(table, end / WIDTH, WIDTH);
    }

    /** Adds the schedulable, or updates it. */
    static synchronized void put(long schedulable, SchedulingParameters scheduling, ReleaseParameters release) {
        int row = find(schedulable);
        if (row == end) {
            makeRoom();
            end += WIDTH;
        }
        table[row + SCHEDULABLE] = schedulable;
        table[row + SCHEDULING_PARAMETERS] = scheduling.id();
        table[row + RELEASE_PARAMETERS] = release.id();
        table[row + PRIORITY] = scheduling.dispatchPriority();
        boolean unbounded = release instanceof AperiodicParameters && !(release instanceof SporadicParameters);
        table[row + IS_APERIODIC] = unbounded ? 1 : 0;
        follow(release);
    }

    /** Returns whether it was there. */
    static synchronized boolean remove(long schedulable) {
        int row = find(schedulable);
        if (row == end) {
            return false;
        }
        end -= WIDTH;
        System.arraycopy(table, end, table, row, WIDTH);
        return true;
    }

    static synchronized void followPriority(long parameters, int priority) {
        for (int row = 0; row < end; row += WIDTH) {
            if (table[row + SCHEDULING_PARAMETERS] == parameters) {
                table[row + PRIORITY] = priority;
            }
        }
    }

    static synchronized void follow(ReleaseParameters release) {
        Timing timing = release.timing;
        setTimes(release, timing.cost.toNanos(), timing.interval.toNanos(), timing.deadlineNanos());
    }

    /** Takes these to be the parameters' new times, unless that would make the set infeasible. */
    static synchronized boolean followIfFeasible(ReleaseParameters release, long cost, long interval, long deadline) {
        setTimes(release, cost, interval, deadline);
        boolean feasible = isFeasible();
        if (!feasible) {
            follow(release);
        }
        return feasible;
    }

    private static void setTimes(ReleaseParameters release, long cost, long interval, long deadline) {
        for (int row = 0; row < end; row += WIDTH) {
            if (table[row + RELEASE_PARAMETERS] == release.id()) {
                table[row + COST] = cost;
                table[row + INTERVAL] = interval;
                table[row + DEADLINE] = deadline;
            }
        }
    }

    /** Returns {@code end} if the schedulable has no row. */
    private static int find(long schedulable) {
        int row = 0;
        while (row < end && table[row + SCHEDULABLE] != schedulable) {
            row += WIDTH;
        }
        return row;
    }

    private static void makeRoom() {
        if (end == table.length) {
            long[] larger = (long[]) ImmortalMemory.instance().newArray(long.class, 2 * end + 8 * WIDTH);
            System.arraycopy(table, 0, larger, 0, end);
            table = larger;
        }
    }

    private static native boolean isSchedulable(long[] table, int rows, int width);
}
