package sun.management;

import java.lang.management.MemoryManagerMXBean;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** The GarbageCollectorMXBean of the collector that --gc chose. */
@Patch("sun.management.GarbageCollectorImpl")
final class CollectorBeanPatch {
    @Shadow
    private CollectorBeanPatch(String name) {}

    private static native String collectorName();

    static MemoryManagerMXBean create() {
        return (MemoryManagerMXBean) (Object) new CollectorBeanPatch(collectorName());
    }

    @Replace
    String[] getMemoryPoolNames() {
        return new String[0];
    }
}
