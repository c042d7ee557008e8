package java.lang.invoke;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Under -esa the JDK compares its constants with HotSpot's. This VM shares none with it. */
@Patch("java.lang.invoke.MethodHandleNatives")
final class MethodHandleNativesPatch {
    @Replace
    static boolean verifyConstants() {
        return true;
    }
}
