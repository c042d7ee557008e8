package javax.realtime;

import jdk.internal.misc.Unsafe;

/**
 * A bounded FIFO for one producer and one consumer, neither of which ever waits for the other. A
 * slot is free if and only if it is null, so each end needs only its own position.
 */
final class RingBuffer {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();

    private final Object[] slots;
    private volatile long added;
    private volatile long removed;

    RingBuffer(Runnable writer, Runnable reader, int maximum, MemoryArea memory) {
        if (maximum <= 0) {
            throw new IllegalArgumentException("the queue's length is not positive: " + maximum);
        }
        slots = (Object[]) QueueArea.choose(writer, reader, memory).newArray(Object.class, maximum);
    }

    /** Throws unless the element may go in the queue. */
    void check(Object element) {
        if (!Areas.mayRefer(slots, Checks.notNull(element, "element"))) {
            throw new MemoryScopeException(
                    "cannot queue "
                            + Areas.describe(element)
                            + ": it might not outlast the queue's buffer, "
                            + Areas.describe(slots));
        }
    }

    boolean offer(Object element) {
        if (isFull()) {
            return false;
        }
        slots[indexOf(added)] = element;
        added++;
        return true;
    }

    /** Replaces the newest element, unless the consumer has just taken it. */
    boolean replaceNewest(Object element) {
        int index = indexOf(added - 1);
        Object newest = slots[index];
        return newest != null
                && UNSAFE.compareAndSetReference(slots, offsetOf(index), newest, element);
    }

    /** Null if it is empty. */
    Object poll() {
        if (isEmpty()) {
            return null;
        }
        Object element = UNSAFE.getAndSetReference(slots, offsetOf(indexOf(removed)), null);
        if (element != null) {
            removed++;
        }
        return element;
    }

    void clear() {
        for (int left = size(); left > 0; left--) {
            poll();
        }
    }

    boolean isEmpty() {
        return isFree(removed);
    }

    boolean isFull() {
        return !isFree(added);
    }

    int size() {
        return (int) Math.max(0, Math.min(added - removed, slots.length));
    }

    /** Looks at the slot's bits, since a no-heap thread may not load a heap reference. */
    private boolean isFree(long position) {
        return UNSAFE.getIntVolatile(slots, offsetOf(indexOf(position))) == 0;
    }

    private int indexOf(long position) {
        return (int) (position % slots.length);
    }

    private static long offsetOf(int index) {
        return Unsafe.ARRAY_OBJECT_BASE_OFFSET + (long) index * Unsafe.ARRAY_OBJECT_INDEX_SCALE;
    }
}
