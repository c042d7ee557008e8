package java.util;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Does without module descriptors. */
@Patch("java.util.ServiceLoader")
final class ServiceLoaderPatch {
    @Shadow
    String serviceName;

    /** The library's providers are found as those of a module are, and may be hidden as well. */
    @Replace
    private boolean inExplicitModule(Class<?> type) {
        return type.getClassLoader() == null;
    }
}
