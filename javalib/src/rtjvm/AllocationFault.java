package rtjvm;

/** Makes a chosen allocation fail, to test how a program copes with exhausted memory. */
public final class AllocationFault {
    private AllocationFault() {}

    /**
     * Makes the running thread's allocation of that number, counted from 1 and in any area, throw
     * {@link OutOfMemoryError}. The VM's own objects count too. A number below 1 means none.
     */
    public static native void schedule(int allocation);

    /** Withdraws the running thread's fault, and tells whether it was still to come. */
    public static native boolean cancel();
}
