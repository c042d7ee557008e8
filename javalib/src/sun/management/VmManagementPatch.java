package sun.management;

import java.util.Arrays;
import jdk.internal.misc.VM;
import jdk.internal.rtjvm.VmThread;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** The facts behind the platform's management beans. */
@Patch(value = "sun.management.VMManagementImpl", replacesInitializer = true)
final class VmManagementPatch {
    @Shadow
    private static String version;

    @Shadow
    private static boolean currentThreadCpuTimeSupport;

    @Shadow
    private static boolean otherThreadCpuTimeSupport;

    @Shadow
    private static boolean objectMonitorUsageSupport;

    @Shadow
    private static boolean synchronizerUsageSupport;

    static {
        version = "3.0";
        currentThreadCpuTimeSupport = true;
        otherThreadCpuTimeSupport = true;
        objectMonitorUsageSupport = true;
        synchronizerUsageSupport = true;
    }

    @Shadow
    private native long getUptime0();

    @Replace
    String[] getVmArguments0() {
        return VM.getRuntimeArguments();
    }

    @Replace
    long getStartupTime() {
        return System.currentTimeMillis() - getUptime0();
    }

    @Replace
    private int getProcessId() {
        return (int) ProcessHandle.current().pid();
    }

    @Replace
    int getAvailableProcessors() {
        return Runtime.getRuntime().availableProcessors();
    }

    @Replace
    long getUnloadedClassCount() {
        return 0;
    }

    @Replace
    boolean isThreadCpuTimeEnabled() {
        return true;
    }

    @Replace
    boolean isThreadAllocatedMemoryEnabled() {
        return false;
    }

    @Replace
    int getLiveThreadCount() {
        return ThreadBeanPatch.getThreads().length;
    }

    @Replace
    int getDaemonThreadCount() {
        return (int) Arrays.stream(ThreadBeanPatch.getThreads()).filter(Thread::isDaemon).count();
    }

    /** Slots are numbered from 1, and a new one is made only when all are taken. */
    @Replace
    int getPeakThreadCount() {
        return VmThread.slotLimit() - 1;
    }
}
