package javax.realtime;

/**
 * A collector that works in short steps: {@code incremental} or {@code concurrent-copy}. {@link
 * RealtimeSystem#currentGC} returns one under either. An extension to RTSJ, from Higuera et al.
 *
 * <p>A reclamation rate is the number of bytes of heap that a cycle gets through for each byte that
 * is allocated meanwhile, if all of them are live. A higher rate makes cycles shorter and denser.
 */
public final class IncrementalGC extends GarbageCollector {
    IncrementalGC() {}

    @Override
    public RelativeTime getPreemptionLatency() {
        return duration(preemptionLatency());
    }

    /** Returns the rate at which a cycle ends before memory runs out, given the live data. */
    public native int getMinimumReclamationRate();

    /** Returns the rate that has been set, or the minimum if that is higher. */
    public native int getReclamationRate();

    /**
     * Makes allocating threads collect at least at this rate. With 0 the minimum applies again.
     *
     * @throws IllegalArgumentException if the rate is negative
     * @throws IllegalStateException unless the schedule is the default, adaptive one
     */
    public void setReclamationRate(int rate) {
        if (rate < 0) {
            throw new IllegalArgumentException("negative reclamation rate: " + rate);
        }
        setLeastRate(rate);
    }

    private static native void setLeastRate(int rate);
}
