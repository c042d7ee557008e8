package sun.management;

import java.lang.management.ThreadInfo;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import jdk.internal.rtjvm.Unsupported;
import jdk.internal.rtjvm.VmThread;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import rtjvm.ProcessorTime;

/** ThreadMXBean: the threads, their stacks and their CPU time. It knows nothing of locks. */
@Patch("sun.management.ThreadImpl")
final class ThreadBeanPatch {
    @Replace
    static Thread[] getThreads() {
        return IntStream.range(1, VmThread.slotLimit())
                .mapToObj(VmThread::inSlot)
                .filter(Objects::nonNull)
                .toArray(Thread[]::new);
    }

    /** Null if no live thread has that identifier. */
    private static Thread withId(long id) {
        return Arrays.stream(getThreads()).filter(each -> each.getId() == id).findAny().orElse(null);
    }

    /** A negative depth asks for the whole stack. */
    @Replace
    private static void getThreadInfo1(long[] ids, int depth, ThreadInfo[] results) {
        for (int i = 0; i < ids.length; i++) {
            Thread thread = withId(ids[i]);
            if (thread != null) {
                StackTraceElement[] stack = thread.getStackTrace();
                int kept = depth < 0 ? stack.length : Math.min(depth, stack.length);
                results[i] = ThreadInfoPatch.describe(thread, Arrays.copyOf(stack, kept));
            }
        }
    }

    @Replace
    private static ThreadInfo[] dumpThreads0(
            long[] ids, boolean monitors, boolean synchronizers, int depth) {
        long[] wanted =
                ids != null ? ids : Arrays.stream(getThreads()).mapToLong(Thread::getId).toArray();
        ThreadInfo[] results = new ThreadInfo[wanted.length];
        getThreadInfo1(wanted, depth, results);
        return results;
    }

    /** 0 stands for the running thread. */
    @Replace
    private static long getThreadTotalCpuTime0(long id) {
        Thread thread = id == 0 ? Thread.currentThread() : withId(id);
        return thread == null ? -1 : ProcessorTime.usedBy(thread);
    }

    @Replace
    private static void getThreadTotalCpuTime1(long[] ids, long[] results) {
        Arrays.setAll(results, i -> getThreadTotalCpuTime0(ids[i]));
    }

    @Replace
    private static void getThreadUserCpuTime1(long[] ids, long[] results) {
        getThreadTotalCpuTime1(ids, results);
    }

    @Replace
    private static long getThreadUserCpuTime0(long id) {
        return getThreadTotalCpuTime0(id);
    }

    /** Threads are always timed, and the bean itself remembers whether to say so. */
    @Replace
    private static void setThreadCpuTimeEnabled0(boolean enabled) {}

    @Replace
    private static Thread[] findMonitorDeadlockedThreads0() {
        throw Unsupported.feature("searching for deadlocks; SIGQUIT shows who holds each monitor");
    }
}
