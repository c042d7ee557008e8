package rtjvm;

/** Divides a program's life into a set-up phase and a mission, as Schoeberl does. */
public final class Mission {
    private Mission() {}

    /**
     * Collects the heap and makes all that survives immortal. Later cycles neither mark nor copy
     * it, no-heap threads may use it, and the whole heap is free for what is allocated afterwards.
     * The objects are never finalised, and weak references to them are never cleared.
     *
     * @throws IllegalThreadStateException if the caller is a no-heap thread
     */
    public static native void start();

    /** Returns how many bytes all calls of {@link #start} have taken out of the heap. */
    public static native long movedBytes();
}
