package jdk.internal.rtjvm.plan;

/** Allocates a given amount of heap as arrays that are linked through their first elements. */
final class Chains {
    private static final int HEADER_BYTES = 12;
    private static final int REFERENCE_BYTES = 4;

    private final long largest;
    private final long overhead;

    /** Both sizes count all that an object takes; the overhead is what the heap adds to it. */
    Chains(long largest, long overhead) {
        this.largest = largest;
        this.overhead = overhead;
    }

    /** Takes up to 7 bytes less than asked, or nothing if not even the smallest array fits. */
    Object[] allocate(long bytes) {
        Object[] chain = null;
        for (long left = bytes & -8; left >= overhead + HEADER_BYTES + REFERENCE_BYTES; ) {
            // The last two share what is left, so that no crumb remains.
            long size = left <= largest ? left : Math.min(largest, left / 2 & -8);
            Object[] link = new Object[(int) (size - overhead - HEADER_BYTES) / REFERENCE_BYTES];
            link[0] = chain;
            chain = link;
            left -= size;
        }
        return chain;
    }

    static Object[] last(Object[] chain) {
        Object[] link = chain;
        while (link[0] != null) {
            link = (Object[]) link[0];
        }
        return link;
    }
}
