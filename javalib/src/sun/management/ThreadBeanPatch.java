package sun.management;

import java.lang.management.ThreadInfo;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import jdk.internal.rtjvm.VmThread;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import rtjvm.ProcessorTime;

/** ThreadMXBean: the threads, their stacks, their locks and their CPU time. */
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

    /** Null if no live thread has that identifier. A negative depth asks for the whole stack. */
    private static ThreadInfo describe(long id, boolean monitors, boolean synchronizers, int depth) {
        Thread thread = withId(id);
        if (thread == null) {
            return null;
        }
        StackTraceElement[] stack = thread.getStackTrace();
        return ThreadInfoPatch.describe(thread, ThreadLocks.awaitedBy(thread),
                ThreadLocks.ownerAhead(thread),
                depth < 0 || depth > stack.length ? stack : Arrays.copyOf(stack, depth),
                monitors ? ThreadLocks.monitorsOf(thread) : new Object[0],
                synchronizers ? ThreadLocks.synchronizersOf(thread) : new Object[0]);
    }

    @Replace
    private static void getThreadInfo1(long[] ids, int depth, ThreadInfo[] results) {
        Arrays.setAll(results, i -> describe(ids[i], false, false, depth));
    }

    @Replace
    private static ThreadInfo[] dumpThreads0(
            long[] ids, boolean monitors, boolean synchronizers, int depth) {
        return (ids != null ? Arrays.stream(ids) : Arrays.stream(getThreads()).mapToLong(Thread::getId))
                .mapToObj(id -> describe(id, monitors, synchronizers, depth))
                .toArray(ThreadInfo[]::new);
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
        return ThreadLocks.deadlocked(ThreadLocks::monitorOwnerAhead);
    }

    @Replace
    private static Thread[] findDeadlockedThreads0() {
        return ThreadLocks.deadlocked(ThreadLocks::ownerAhead);
    }
}
