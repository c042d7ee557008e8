package javax.realtime;

/** A handler that keeps its thread for as long as any event has the handler. */
public class BoundAsyncEventHandler extends AsyncEventHandler {
    /** Creates a handler whose {@link #handleAsyncEvent} a subclass supplies. */
    public BoundAsyncEventHandler() {}

    /** Creates a handler. Null arguments mean what they do for a {@link RealtimeThread}. */
    public BoundAsyncEventHandler(
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            MemoryArea area,
            ProcessingGroupParameters group,
            boolean nonheap,
            Runnable logic) {
        super(scheduling, release, memory, area, group, nonheap, logic);
    }
}
