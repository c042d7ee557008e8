// @options -Dmarker=1
// @no-stress
import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.lang.management.RuntimeMXBean;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import javax.management.MBeanServer;
import javax.management.ObjectName;

/** The platform's management beans, and a program's own in the platform's server. */
public class Management {
    public interface GaugeMBean {
        int getLevel();
    }

    public static class Gauge implements GaugeMBean {
        @Override
        public int getLevel() {
            return 7;
        }
    }

    static long collections() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionCount).sum();
    }

    public static void main(String[] args) throws Exception {
        RuntimeMXBean runtime = ManagementFactory.getRuntimeMXBean();
        Show.value("runtime", () -> new boolean[] {
            runtime.getInputArguments().contains("-Dmarker=1"),
            runtime.getInputArguments().contains("-cp"),
            runtime.getName().startsWith(ProcessHandle.current().pid() + "@"),
            runtime.getUptime() >= 0 && runtime.getStartTime() <= System.currentTimeMillis()
        });

        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        ThreadInfo main = threads.getThreadInfo(Thread.currentThread().getId(), 2);
        Show.value("threads", () -> new Object[] {
            main.getThreadName(), main.getThreadState(), main.getStackTrace().length,
            threads.getCurrentThreadCpuTime() > 0, threads.getThreadInfo(Long.MAX_VALUE),
            threads.getThreadCount() - threads.getDaemonThreadCount()
        });

        long before = collections();
        System.gc();
        MemoryUsage heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
        System.out.println((collections() > before) + " " + (heap.getUsed() > 0));

        var host = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        Show.value("host", () -> new boolean[] {
            host.getTotalMemorySize() > host.getFreeMemorySize(), host.getProcessCpuTime() >= 0,
            host.getMaxFileDescriptorCount() > host.getOpenFileDescriptorCount(),
            threads instanceof com.sun.management.ThreadMXBean
        });
        Show.value("option", () -> ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption("Absent"));

        MBeanServer server = ManagementFactory.getPlatformMBeanServer();
        ObjectName gauge = server.registerMBean(new Gauge(), new ObjectName("test:type=Gauge"))
                .getObjectName();
        System.out.println(server.getAttribute(gauge, "Level") + " "
                + server.getAttribute(runtime.getObjectName(), "SpecVersion"));
    }
}
