package sun.management;

import java.lang.management.ThreadInfo;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Shadow;

/** Lets Java code make a ThreadInfo, which in OpenJDK only the VM does. */
@Patch("java.lang.management.ThreadInfo")
final class ThreadInfoPatch {
    private static final long NOT_MEASURED = -1;

    @Shadow
    private Thread.State threadState;

    @Shadow
    private ThreadInfoPatch(Thread thread, int state, Object lock, Thread lockOwner,
            long blockedCount, long blockedTime, long waitedCount, long waitedTime,
            StackTraceElement[] stack) {}

    /** A snapshot of a thread that has this stack. */
    public static ThreadInfo describe(Thread thread, StackTraceElement[] stack) {
        ThreadInfoPatch info = new ThreadInfoPatch(thread, 0, null, null,
                NOT_MEASURED, NOT_MEASURED, NOT_MEASURED, NOT_MEASURED, stack);
        info.threadState = thread.getState();
        return (ThreadInfo) (Object) info;
    }
}
