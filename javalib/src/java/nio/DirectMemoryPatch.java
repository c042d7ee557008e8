package java.nio;

import java.util.concurrent.atomic.AtomicLong;
import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/**
 * Only a collection frees a direct buffer, and making buffers hardly fills the heap. So one is
 * requested whenever their memory has doubled.
 */
@Patch("java.nio.Bits")
final class DirectMemoryPatch {
    private static final long SMALLEST_GROWTH = 64L << 20;

    /** The least that has been reserved since the last request. */
    private static long lowWater;

    @Shadow
    private static AtomicLong RESERVED_MEMORY;

    @Original("reserveMemory")
    private static native void reserveWithoutLimit(long size, long capacity);

    @Replace
    static void reserveMemory(long size, long capacity) {
        long reserved = RESERVED_MEMORY.get();
        lowWater = Math.min(lowWater, reserved);
        if (reserved - lowWater > Math.max(lowWater, SMALLEST_GROWTH)) {
            lowWater = reserved;
            System.gc();
        }
        reserveWithoutLimit(size, capacity);
    }
}
