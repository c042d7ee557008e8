package javax.realtime;

/** A scope in which allocation takes time in proportion to the size of the object. */
public class LTMemory extends ScopedMemory {
    /** Takes a size in bytes. */
    public LTMemory(long size) {
        super(size);
    }

    /** Takes a size in bytes, and the logic that {@link #enter()} runs. */
    public LTMemory(long size, Runnable logic) {
        super(size, logic);
    }

    /** Takes an estimated size. */
    public LTMemory(SizeEstimator size) {
        super(size);
    }

    /** Takes an estimated size, and the logic that {@link #enter()} runs. */
    public LTMemory(SizeEstimator size, Runnable logic) {
        super(size, logic);
    }

    /** Reserves the maximum at once, so the initial size has no further effect. */
    public LTMemory(long initial, long maximum) {
        this(initial, maximum, null);
    }

    /** Takes both sizes in bytes, and the logic that {@link #enter()} runs. */
    public LTMemory(long initial, long maximum, Runnable logic) {
        super(largerOf(initial, maximum), logic);
    }

    /** Takes both sizes as estimates. */
    public LTMemory(SizeEstimator initial, SizeEstimator maximum) {
        this(initial, maximum, null);
    }

    /** Takes both sizes as estimates, and the logic that {@link #enter()} runs. */
    public LTMemory(SizeEstimator initial, SizeEstimator maximum, Runnable logic) {
        this(bytesOf(initial), bytesOf(maximum), logic);
    }

    @Override
    public String toString() {
        return "(LTMemory) " + super.toString();
    }
}
