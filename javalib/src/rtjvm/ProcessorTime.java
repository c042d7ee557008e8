package rtjvm;

import jdk.internal.rtjvm.VmThread;

/**
 * The time for which a thread has had the processor, in nanoseconds of the VM's clock. It is what
 * costs and processing groups are measured in.
 */
public final class ProcessorTime {
    private ProcessorTime() {}

    /** Returns the running thread's time so far. */
    public static native long used();

    /** Returns a thread's time so far, or -1 if it is not alive. */
    public static long usedBy(Thread thread) {
        return VmThread.cpuTime(VmThread.of(thread).handle());
    }

    /**
     * Keeps the processor busy, as computing would, until the running thread has used that much
     * more time. It stands in for work in a model: on the virtual clock it is exact and takes
     * almost no real time. Like any library method, it defers asynchronous exceptions.
     */
    public static native void consume(long nanos);
}
