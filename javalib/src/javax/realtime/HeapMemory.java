package javax.realtime;

/** The garbage-collected heap. */
public final class HeapMemory extends MemoryArea {
    private static final HeapMemory INSTANCE = new HeapMemory();

    private HeapMemory() {
        super(0);
        id = Areas.HEAP;
    }

    /** Returns the one heap area. The object itself is immortal. */
    public static HeapMemory instance() {
        return INSTANCE;
    }

    /** Returns the heap's present size, which may grow if there is no {@code -Xmx}. */
    @Override
    public long size() {
        return Runtime.getRuntime().totalMemory();
    }

    @Override
    public long memoryConsumed() {
        return size() - memoryRemaining();
    }

    @Override
    public long memoryRemaining() {
        return Runtime.getRuntime().freeMemory();
    }
}
