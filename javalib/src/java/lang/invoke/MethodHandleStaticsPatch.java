package java.lang.invoke;

import jdk.internal.misc.Unsafe;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Shadow;

/** Reads none of the properties that tune OpenJDK's lambda forms. */
@Patch(value = "java.lang.invoke.MethodHandleStatics", replacesInitializer = true)
final class MethodHandleStaticsPatch {
    @Shadow
    static final Unsafe UNSAFE = Unsafe.getUnsafe();

    private MethodHandleStaticsPatch() {}
}
