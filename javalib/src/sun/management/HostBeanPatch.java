package sun.management;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** com.sun.management's OperatingSystemMXBean, from Linux's /proc. */
@Patch(value = "com.sun.management.internal.OperatingSystemImpl", replacesInitializer = true)
final class HostBeanPatch {
    private static final long KILOBYTE = 1024;
    private static final int NOT_AVAILABLE = -1;

    /** The first number on the line that starts with the label. */
    private static long numberIn(String file, String label) {
        try {
            return Files.readAllLines(Path.of(file)).stream()
                    .filter(line -> line.startsWith(label))
                    .mapToLong(line -> Long.parseLong(line.replaceFirst("\\D*(\\d+).*", "$1")))
                    .findFirst()
                    .orElse(NOT_AVAILABLE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Replace
    long getTotalMemorySize() {
        return numberIn("/proc/meminfo", "MemTotal:") * KILOBYTE;
    }

    @Replace
    long getFreeMemorySize() {
        return numberIn("/proc/meminfo", "MemFree:") * KILOBYTE;
    }

    @Replace
    long getTotalSwapSpaceSize() {
        return numberIn("/proc/meminfo", "SwapTotal:") * KILOBYTE;
    }

    @Replace
    long getFreeSwapSpaceSize() {
        return numberIn("/proc/meminfo", "SwapFree:") * KILOBYTE;
    }

    @Replace
    long getCommittedVirtualMemorySize() {
        return numberIn("/proc/self/status", "VmSize:") * KILOBYTE;
    }

    @Replace
    long getMaxFileDescriptorCount() {
        return numberIn("/proc/self/limits", "Max open files");
    }

    /** Less the one through which the folder is read. */
    @Replace
    long getOpenFileDescriptorCount() {
        return new File("/proc/self/fd").list().length - 1;
    }

    @Replace
    long getProcessCpuTime() {
        return ProcessHandle.current().info().totalCpuDuration()
                .map(Duration::toNanos)
                .orElse((long) NOT_AVAILABLE);
    }

    @Replace
    double getCpuLoad() {
        return NOT_AVAILABLE;
    }

    @Replace
    double getProcessCpuLoad() {
        return NOT_AVAILABLE;
    }
}
