package javax.realtime;

/** A scope that promises no bound on allocation time. Here it is as quick as {@link LTMemory}. */
public class VTMemory extends ScopedMemory {
    /** Takes a size in bytes. */
    public VTMemory(long size) {
        super(size);
    }

    /** Takes a size in bytes, and the logic that {@link #enter()} runs. */
    public VTMemory(long size, Runnable logic) {
        super(size, logic);
    }

    /** Takes an estimated size. */
    public VTMemory(SizeEstimator size) {
        super(size);
    }

    /** Takes an estimated size, and the logic that {@link #enter()} runs. */
    public VTMemory(SizeEstimator size, Runnable logic) {
        super(size, logic);
    }

    /** Reserves the maximum at once, so the initial size has no further effect. */
    public VTMemory(long initial, long maximum) {
        this(initial, maximum, null);
    }

    /** Takes both sizes in bytes, and the logic that {@link #enter()} runs. */
    public VTMemory(long initial, long maximum, Runnable logic) {
        super(largerOf(initial, maximum), logic);
    }

    /** Takes both sizes as estimates. */
    public VTMemory(SizeEstimator initial, SizeEstimator maximum) {
        this(initial, maximum, null);
    }

    /** Takes both sizes as estimates, and the logic that {@link #enter()} runs. */
    public VTMemory(SizeEstimator initial, SizeEstimator maximum, Runnable logic) {
        this(bytesOf(initial), bytesOf(maximum), logic);
    }

    @Override
    public String toString() {
        return "(VTMemory) " + super.toString();
    }
}
