package java.lang.reflect;

import jdk.internal.reflect.FieldAccessor;
import jdk.internal.rtjvm.patch.Immortal;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Shadow;

/** All copies of a Field share their accessors, through an immortal original. */
@Patch("java.lang.reflect.Field")
final class FieldPatch {
    @Shadow
    @Immortal
    private native FieldAccessor acquireFieldAccessor(boolean overrideFinal);
}
