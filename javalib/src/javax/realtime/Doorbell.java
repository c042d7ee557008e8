package javax.realtime;

/**
 * Lets the wait-free end of a queue wake the blocking end. It takes no lock and holds no reference
 * to the waiter, which may be in the heap.
 */
final class Doorbell {
    private volatile int rings;

    /** Read this before looking at the queue, so that no ring in between is lost. */
    int rings() {
        return rings;
    }

    void ring() {
        rings++;
        wakeWaiters();
    }

    /** Blocks unless the bell has rung since {@link #rings} returned {@code seen}. */
    native void awaitRingAfter(int seen) throws InterruptedException;

    private native void wakeWaiters();
}
