package javax.realtime;

/**
 * A real-time thread that never touches the heap, and so preempts the collector at any moment. It,
 * its parameters, its logic and its area must all be in immortal or scoped memory.
 */
public class NoHeapRealtimeThread extends RealtimeThread {
    /** Creates an aperiodic thread. */
    public NoHeapRealtimeThread(SchedulingParameters scheduling, MemoryArea area) {
        this(scheduling, null, area);
    }

    /** Creates a thread. */
    public NoHeapRealtimeThread(
            SchedulingParameters scheduling, ReleaseParameters release, MemoryArea area) {
        this(scheduling, release, null, area, null, null);
    }

    /** Creates a thread. Each argument but the area may be null. */
    public NoHeapRealtimeThread(
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            MemoryArea area,
            ProcessingGroupParameters group,
            Runnable logic) {
        super(null, scheduling, release, memory, Checks.notNull(area, "area"), group, true, logic);
    }
}
