package javax.realtime;

/**
 * Adds up the bytes that objects take in a scope or in immortal memory, headers included.
 *
 * <p>The sum is exact for the objects themselves. It leaves out what their constructors allocate.
 */
public final class SizeEstimator {
    private long estimate;

    /** Starts from zero. */
    public SizeEstimator() {}

    /** Returns the sum so far. */
    public long getEstimate() {
        return estimate;
    }

    /** Adds that many instances of a class. */
    public void reserve(Class<?> type, int number) {
        add(Areas.instanceSize(Checks.notNull(type, "class")), number);
    }

    /** Adds another estimate. */
    public void reserve(SizeEstimator size) {
        reserve(size, 1);
    }

    /** Adds another estimate that many times. */
    public void reserve(SizeEstimator size, int number) {
        add(MemoryArea.bytesOf(size), number);
    }

    /** Adds an array of references. */
    public void reserveArray(int length) {
        add(Areas.arraySize(Object.class, notNegative(length)), 1);
    }

    /** Adds an array of a primitive type. */
    public void reserveArray(int length, Class<?> type) {
        if (type == null || !type.isPrimitive() || type == void.class) {
            throw new IllegalArgumentException("not a primitive element type: " + type);
        }
        add(Areas.arraySize(type, notNegative(length)), 1);
    }

    /** A sum that is too large for a long stays at the largest one. */
    private void add(long bytes, int number) {
        boolean fits = notNegative(number) == 0 || bytes <= (Long.MAX_VALUE - estimate) / number;
        estimate = fits ? estimate + bytes * number : Long.MAX_VALUE;
    }

    private static int notNegative(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("the count is negative: " + count);
        }
        return count;
    }
}
