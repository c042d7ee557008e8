package javax.realtime;

/**
 * The VM's side of memory areas, which it knows by number: scopes are positive.
 *
 * <p>A call that adds to the scope stack returns a mark, which {@link #leave} takes back to.
 */
final class Areas {
    static final int NONE = 0;
    static final int HEAP = -1;
    static final int IMMORTAL = -2;

    private Areas() {}

    /** Null for {@link #NONE}. */
    static MemoryArea withId(int id) {
        return switch (id) {
            case NONE -> null;
            case HEAP -> HeapMemory.instance();
            case IMMORTAL -> ImmortalMemory.instance();
            default -> objectOf(id);
        };
    }

    static boolean isInHeap(Object object) {
        return object != null && idOf(object) == HEAP;
    }

    /** RTSJ keeps plain threads out of most areas; rtjvm does so only under --rtsj-strict. */
    static void requireSchedulable(String operation) {
        if (isStrict() && !(Thread.currentThread() instanceof RealtimeThread)) {
            throw new IllegalThreadStateException(
                    "under --rtsj-strict only a real-time thread or a handler may call " + operation);
        }
    }

    static native boolean isStrict();

    static native boolean isNoHeapThread();

    /** Returns {@link #NONE} if there is no room. */
    static native int createScope(MemoryArea object, long size, boolean mapped);

    /** Throws the OutOfMemoryError that says why there is no room. */
    static native void refuseScope(long size);

    static native int createMappedImmortal(MemoryArea object, long size);

    /** Does nothing and returns false if the scope is in use. */
    static native boolean destroyScope(int id);

    static native long allScopesBytes();

    /** With {@code joinFirst} it waits, and so may throw InterruptedException. */
    static native int enter(int id, boolean joinFirst, long deadline);

    static native int switchTo(int id);

    static native void leave(int mark);

    static native void join(int id, long deadline) throws InterruptedException;

    /** Throws the throwable or, if it would not outlast {@code leave(mark)}, its stand-in. */
    static native void throwAcross(Throwable thrown, int mark);

    static native int idOf(Object object);

    static native int currentId();

    private static native MemoryArea objectOf(int id);

    static native boolean mayRefer(Object holder, Object value);

    /** Whether the object is in that scope or in one inside it. */
    static native boolean isWithin(Object object, int id);

    /** For example, "a java.lang.String in the heap". */
    static native String describe(Object object);

    /** In nanoseconds, for a store across that many nested scopes. */
    static native long checkCost(int levels);

    static native long size(int id);

    static native long consumed(int id);

    static native int referenceCount(int id);

    static native int taskCount(int id);

    static native int childrenCount(int id);

    static native Object portal(int id);

    static native void setPortal(int id, Object object);

    static native long instanceSize(Class<?> type);

    static native long arraySize(Class<?> element, int length);

    static native Object instantiate(Class<?> type, Class<?> caller)
            throws InstantiationException, IllegalAccessException;
}
