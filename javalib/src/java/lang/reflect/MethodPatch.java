package java.lang.reflect;

import jdk.internal.reflect.MethodAccessor;
import jdk.internal.rtjvm.patch.Immortal;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Shadow;

/** All copies of a Method share an accessor, through an immortal original. */
@Patch("java.lang.reflect.Method")
final class MethodPatch {
    @Shadow
    @Immortal
    private native MethodAccessor acquireMethodAccessor();
}
