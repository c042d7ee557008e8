package sun.management;

import java.lang.management.MemoryManagerMXBean;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import javax.realtime.ImmortalMemory;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** MemoryMXBean. What it calls non-heap memory is immortal memory, and there are no pools. */
@Patch("sun.management.MemoryImpl")
final class MemoryBeanPatch {
    private static final long UNDEFINED = -1;

    @Replace
    private MemoryUsage getMemoryUsage0(boolean heap) {
        if (!heap) {
            long used = ImmortalMemory.instance().memoryConsumed();
            return new MemoryUsage(UNDEFINED, used, used, UNDEFINED);
        }
        Runtime runtime = Runtime.getRuntime();
        long total = runtime.totalMemory();
        long used = Math.max(total - runtime.freeMemory(), 0);
        return new MemoryUsage(UNDEFINED, used, total, Math.max(total, runtime.maxMemory()));
    }

    @Replace
    private static MemoryPoolMXBean[] getMemoryPools0() {
        return new MemoryPoolMXBean[0];
    }

    @Replace
    private static MemoryManagerMXBean[] getMemoryManagers0() {
        return new MemoryManagerMXBean[] {CollectorBeanPatch.create()};
    }
}
