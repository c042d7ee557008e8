package jdk.internal.rtjvm;

import java.lang.ref.Reference;

/** What the library's patches need in order to work in a scope and on a no-heap thread. */
public final class OutsideHeap {
    private OutsideHeap() {}

    /** Tells whether the running thread is in a scope or is a no-heap thread. */
    public static native boolean isConfined();

    /** Tells whether the referent is in the current area, and that is not the heap. */
    public static native boolean holdsReferent(Reference<?> reference);

    /**
     * If the current area is a scope with too little room for printing an uncaught throwable, has
     * the VM print it and returns true.
     */
    public static native boolean reportIfFull(Throwable thrown);

    /** Runs the action when the current area is reclaimed, if it is a scope. */
    public static void whenReclaimed(Runnable action) {
        new Object() {
            @Override
            @SuppressWarnings("deprecation")
            protected void finalize() {
                action.run();
            }
        };
    }
}
