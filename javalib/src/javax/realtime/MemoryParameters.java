package javax.realtime;

/**
 * Limits on what each schedulable object that uses them may allocate.
 *
 * <p>An allocation past a size limit throws OutOfMemoryError. One past the rate blocks the thread
 * until it is no more than a second's worth ahead. A limit of zero forbids allocation.
 */
public class MemoryParameters implements Cloneable {
    /** Stands for no limit. */
    public static final long NO_MAX;

    static {
        NO_MAX = -1;
    }

    private volatile long maxMemoryArea;
    private volatile long maxImmortal;
    private volatile long allocationRate;

    // The most that any one schedulable object has used. The VM keeps these up to date.
    private volatile long mostUsedInArea;
    private volatile long mostUsedImmortal;

    /** Limits the bytes in the initial area and in immortal memory. */
    public MemoryParameters(long maxMemoryArea, long maxImmortal) {
        this(maxMemoryArea, maxImmortal, NO_MAX);
    }

    /** Also limits the heap bytes per second. */
    public MemoryParameters(long maxMemoryArea, long maxImmortal, long allocationRate) {
        this.maxMemoryArea = checked(maxMemoryArea);
        this.maxImmortal = checked(maxImmortal);
        this.allocationRate = checked(allocationRate);
    }

    /** Returns the limit in the initial area, in bytes. */
    public long getMaxMemoryArea() {
        return maxMemoryArea;
    }

    /** Returns the limit in immortal memory, in bytes. */
    public long getMaxImmortal() {
        return maxImmortal;
    }

    /** Returns the limit in the heap, in bytes per second. */
    public long getAllocationRate() {
        return allocationRate;
    }

    /** Sets the limit in the heap. */
    public void setAllocationRate(long allocationRate) {
        this.allocationRate = checked(allocationRate);
    }

    /** Sets the limit in the heap and returns true: the feasibility test does not depend on it. */
    public boolean setAllocationRateIfFeasible(long allocationRate) {
        setAllocationRate(allocationRate);
        return true;
    }

    /** Sets the limit in the initial area, unless more than that has been used already. */
    public boolean setMaxMemoryAreaIfFeasible(long maximum) {
        boolean feasible = allows(checked(maximum), mostUsedInArea);
        if (feasible) {
            maxMemoryArea = maximum;
        }
        return feasible;
    }

    /** Sets the limit in immortal memory, unless more than that has been used already. */
    public boolean setMaxImmortalIfFeasible(long maximum) {
        boolean feasible = allows(checked(maximum), mostUsedImmortal);
        if (feasible) {
            maxImmortal = maximum;
        }
        return feasible;
    }

    /** Returns the same limits, with no schedulable objects and so nothing used. */
    @Override
    public Object clone() {
        try {
            MemoryParameters copy = (MemoryParameters) super.clone();
            copy.mostUsedInArea = 0;
            copy.mostUsedImmortal = 0;
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    private static boolean allows(long limit, long used) {
        return limit == NO_MAX || limit >= used;
    }

    private static long checked(long limit) {
        if (limit < NO_MAX) {
            throw new IllegalArgumentException("a limit must be NO_MAX or at least 0: " + limit);
        }
        return limit;
    }
}
