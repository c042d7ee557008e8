package javax.realtime;

/** Describes the collector's effect on the timing of threads that use the heap. */
public abstract class GarbageCollector {
    private static final GarbageCollector CURRENT =
            isIncremental() ? new IncrementalGC() : new StopTheWorld();

    /** Is for subclasses, which describe a collector and cannot install one. */
    public GarbageCollector() {}

    static GarbageCollector current() {
        return CURRENT;
    }

    /**
     * Returns the longest that the collector holds up a thread that uses the heap, unless memory
     * runs out. That is one step of an incremental collector, or a cycle over a full heap.
     */
    public abstract RelativeTime getPreemptionLatency();

    /**
     * Returns the most that the colour barrier adds to one store of a reference. It is measured on
     * the real clock, and derived on the virtual one. An extension to RTSJ, from Higuera et al.
     */
    public RelativeTime getWriteBarrierOverhead() {
        return duration(barrierOverhead());
    }

    static RelativeTime duration(long nanos) {
        return new RelativeTime(nanos / 1_000_000, (int) (nanos % 1_000_000));
    }

    static native long preemptionLatency();

    private static native long barrierOverhead();

    private static native boolean isIncremental();

    private static final class StopTheWorld extends GarbageCollector {
        @Override
        public RelativeTime getPreemptionLatency() {
            return duration(preemptionLatency());
        }
    }
}
