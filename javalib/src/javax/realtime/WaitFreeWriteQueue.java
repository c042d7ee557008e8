package javax.realtime;

/**
 * A bounded FIFO whose one writer never blocks or takes a lock. Its readers are synchronised, and
 * block while it is empty. It carries data from a no-heap thread to one that uses the heap.
 */
public class WaitFreeWriteQueue {
    private final RingBuffer buffer;
    private final Doorbell written = new Doorbell();

    /** Keeps up to {@code maximum} elements in immortal memory. */
    public WaitFreeWriteQueue(int maximum) {
        this(null, null, maximum, null);
    }

    /** Keeps them in an area, or in immortal memory if that is null. */
    public WaitFreeWriteQueue(int maximum, MemoryArea memory) {
        this(null, null, maximum, memory);
    }

    /**
     * Keeps them in an area that both ends can reach. Null stands for their nearest common scope,
     * or else immortal memory.
     */
    public WaitFreeWriteQueue(Runnable writer, Runnable reader, int maximum, MemoryArea memory) {
        buffer = new RingBuffer(writer, reader, maximum, memory);
    }

    /**
     * Adds the element and returns true, or returns false if the queue is full.
     *
     * @throws MemoryScopeException if the queue's area may not refer to the element
     */
    public boolean write(Object object) {
        buffer.check(object);
        boolean added = buffer.offer(object);
        if (added) {
            written.ring();
        }
        return added;
    }

    /** Adds the element, over the newest one if the queue is full. Returns whether it overwrote. */
    public boolean force(Object object) {
        if (write(object)) {
            return false;
        }
        if (buffer.replaceNewest(object)) {
            return true;
        }
        // The reader has taken even the newest element, so there is room now.
        write(object);
        return false;
    }

    /** Removes the oldest element, waiting until there is one. */
    public Object read() throws InterruptedException {
        while (true) {
            int seen = written.rings();
            synchronized (this) {
                Object element = buffer.poll();
                if (element != null) {
                    return element;
                }
            }
            written.awaitRingAfter(seen);
        }
    }

    /** Removes the elements. The reading end calls it, or anyone while that end is idle. */
    public synchronized void clear() {
        buffer.clear();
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
}
