package javax.realtime;

/**
 * A bounded FIFO whose one reader never blocks or takes a lock. Its writers are synchronised, and
 * block while it is full. It carries data from a thread that uses the heap to a no-heap one.
 */
public class WaitFreeReadQueue {
    private final RingBuffer buffer;
    private final Doorbell taken = new Doorbell();

    /** Null unless the reader may wait for data. */
    private final Doorbell written;

    /** Keeps up to {@code maximum} elements in immortal memory. See {@link #waitForData}. */
    public WaitFreeReadQueue(int maximum, boolean notify) {
        this(null, null, maximum, null, notify);
    }

    /** Keeps them in an area, or in immortal memory if that is null. */
    public WaitFreeReadQueue(int maximum, MemoryArea memory, boolean notify) {
        this(null, null, maximum, memory, notify);
    }

    /**
     * Keeps them in an area that both ends can reach. Null stands for their nearest common scope,
     * or else immortal memory.
     */
    public WaitFreeReadQueue(Runnable writer, Runnable reader, int maximum, MemoryArea memory) {
        this(writer, reader, maximum, memory, false);
    }

    /** The same, and says whether the reader may call {@link #waitForData}. */
    public WaitFreeReadQueue(
            Runnable writer, Runnable reader, int maximum, MemoryArea memory, boolean notify) {
        buffer = new RingBuffer(writer, reader, maximum, memory);
        written = notify ? new Doorbell() : null;
    }

    /** Removes the oldest element, or returns null if there is none. */
    public Object read() {
        Object element = buffer.poll();
        if (element != null) {
            taken.ring();
        }
        return element;
    }

    /**
     * Adds the element, waiting until there is room.
     *
     * @throws MemoryScopeException if the queue's area may not refer to the element
     */
    public void write(Object object) throws InterruptedException {
        buffer.check(object);
        for (int seen = taken.rings(); !offer(object); seen = taken.rings()) {
            taken.awaitRingAfter(seen);
        }
        if (written != null) {
            written.ring();
        }
    }

    /**
     * Waits until there is something to read.
     *
     * @throws UnsupportedOperationException unless the queue was made with {@code notify}
     */
    public void waitForData() throws InterruptedException {
        if (written == null) {
            throw new UnsupportedOperationException("the queue was made without notify");
        }
        for (int seen = written.rings(); isEmpty(); seen = written.rings()) {
            written.awaitRingAfter(seen);
        }
    }

    /** Removes the elements. The reading end calls it, or anyone while that end is idle. */
    public void clear() {
        buffer.clear();
        taken.ring();
    }

    /** Returns whether there is nothing to read. */
    public boolean isEmpty() {
        return buffer.isEmpty();
    }

    /** Returns whether there is no room to write. */
    public boolean isFull() {
        return buffer.isFull();
    }

    /** Returns how many elements are waiting. */
    public int size() {
        return buffer.size();
    }

    private synchronized boolean offer(Object object) {
        return buffer.offer(object);
    }
}
