package java.lang.reflect;

import jdk.internal.reflect.ConstructorAccessor;
import jdk.internal.rtjvm.patch.Immortal;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Shadow;

/** All copies of a Constructor share an accessor, through an immortal original. */
@Patch("java.lang.reflect.Constructor")
final class ConstructorPatch {
    @Shadow
    @Immortal
    private native ConstructorAccessor acquireConstructorAccessor();
}
