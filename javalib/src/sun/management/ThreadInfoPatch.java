package sun.management;

import java.lang.management.ThreadInfo;
import java.util.Arrays;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Shadow;

/** Lets Java code make a ThreadInfo, which in OpenJDK only the VM does. */
@Patch("java.lang.management.ThreadInfo")
final class ThreadInfoPatch {
    private static final long NOT_MEASURED = -1;
    private static final int UNKNOWN_DEPTH = -1;

    @Shadow
    private Thread.State threadState;

    @Shadow
    private ThreadInfoPatch(Thread thread, int state, Object lock, Thread lockOwner,
            long blockedCount, long blockedTime, long waitedCount, long waitedTime,
            StackTraceElement[] stack, Object[] monitors, int[] depths, Object[] synchronizers) {}

    /** A snapshot of a thread that waits for {@code lock}, which may be null. */
    public static ThreadInfo describe(Thread thread, Object lock, Thread lockOwner,
            StackTraceElement[] stack, Object[] monitors, Object[] synchronizers) {
        int[] depths = new int[monitors.length];
        Arrays.fill(depths, UNKNOWN_DEPTH);
        ThreadInfoPatch info = new ThreadInfoPatch(thread, 0, lock, lockOwner, NOT_MEASURED,
                NOT_MEASURED, NOT_MEASURED, NOT_MEASURED, stack, monitors, depths, synchronizers);
        info.threadState = thread.getState();
        return (ThreadInfo) (Object) info;
    }
}
