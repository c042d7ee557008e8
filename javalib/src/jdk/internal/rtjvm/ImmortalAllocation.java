package jdk.internal.rtjvm;

/** The calls that the build puts around a method marked {@code @Immortal}. */
public final class ImmortalAllocation {
    private ImmortalAllocation() {}

    /** Sends this thread's allocations to immortal memory, and returns a token for {@link #end}. */
    public static native long begin();

    /** Goes back to the area that was current at the matching {@link #begin}. */
    public static native void end(long token);
}
