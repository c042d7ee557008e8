package jdk.internal.misc;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Shadow;

/** Facts about the machine. rtjvm runs on 64-bit little-endian processors. */
@Patch(value = "jdk.internal.misc.UnsafeConstants", replacesInitializer = true)
final class UnsafeConstantsPatch {
    @Shadow
    static int ADDRESS_SIZE0;

    @Shadow
    static int PAGE_SIZE;

    @Shadow
    static boolean UNALIGNED_ACCESS;

    static {
        ADDRESS_SIZE0 = Long.BYTES;
        PAGE_SIZE = pageSize();
        UNALIGNED_ACCESS = true;
    }

    private static native int pageSize();
}
