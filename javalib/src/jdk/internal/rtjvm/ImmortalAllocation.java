package jdk.internal.rtjvm;

/** The calls that the build puts around a method marked {@code @Immortal}, or listed in scope-exits.txt. */
public final class ImmortalAllocation {
    private ImmortalAllocation() {}

    /** Sends this thread's allocations to immortal memory, and returns a token for {@link #end}. */
    public static native long begin();

    /** As {@link #begin}, but it changes nothing outside a scope. */
    public static native long beginIfInScope();

    /** From a scope, sends them where the running thread's object may refer to them. */
    public static native long beginBesideThread();

    /** From a scope, sends them to the heap if they can refer to the running thread from there. */
    public static native long beginWaiter();

    /** Goes back to the area that was current at the matching {@link #begin}. */
    public static native void end(long token);
}
