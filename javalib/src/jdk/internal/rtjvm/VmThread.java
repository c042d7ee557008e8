package jdk.internal.rtjvm;

/**
 * The link from a {@link Thread} to the VM's thread. A real-time thread has a subclass, which
 * chooses the priority and surrounds the thread's life with its own steps.
 */
public class VmThread {
    /** Names the VM's thread, and is 0 before the start. The VM sets it before the thread runs. */
    private volatile long handle;

    /** Stands in for the VM's flag while the thread is not alive. The VM moves it to and fro. */
    private volatile boolean interrupted;

    /** Set by the VM, under the thread's monitor. */
    private volatile boolean ended;

    /** Creates the link of a thread that has not started. */
    public VmThread() {}

    /** Creates the link of a thread that the VM has already started. */
    public VmThread(long handle) {
        this.handle = handle;
    }

    /** Returns the link of the given thread. */
    public static native VmThread of(Thread thread);

    /** Makes this the link of a thread that has not started. */
    public final native void attachTo(Thread thread);

    /** Returns the VM's name for the thread, or 0 if it has never started. */
    public final long handle() {
        return handle;
    }

    /** Tells whether the thread has started and not ended. */
    public final boolean isAlive() {
        return handle != 0 && !ended;
    }

    /** Starts the thread. */
    public void start(Thread thread, long stackSize) {
        spawn(thread, thread.getPriority(), thread.isDaemon(), false, stackSize);
        preemptIfDue();
    }

    /** Takes a priority beyond the plain ones if this thread may have it, and tells whether it did. */
    public boolean setRealtimePriority(int priority) {
        return false;
    }

    /** Passes on a call of {@link Thread#setPriority}. */
    public void plainPriorityChanged(int priority) {
        setPriority(handle, priority);
    }

    /** Returns what {@link Thread#getPriority} should, given the thread's plain priority. */
    public int basePriority(int plainPriority) {
        return plainPriority;
    }

    /** The whole life of the thread. The VM calls it on the new thread. */
    protected void live() {
        runBody();
    }

    /** Calls the running thread's {@link Thread#run}, and reports what it throws. */
    protected static native void runBody();

    /** Sets the interrupt status, and ends an interruptible wait. */
    public native void interrupt();

    /** Returns the interrupt status. */
    public final native boolean isInterrupted();

    /** Returns the state as {@link Thread#getState} defines it. */
    public final Thread.State state() {
        if (!isAlive()) {
            return handle == 0 ? Thread.State.NEW : Thread.State.TERMINATED;
        }
        return switch (waitKind(handle)) {
            case 'B' -> Thread.State.BLOCKED;
            case 'W' -> Thread.State.WAITING;
            case 'T' -> Thread.State.TIMED_WAITING;
            default -> Thread.State.RUNNABLE;
        };
    }

    /** Makes the VM's thread, which does not run before the caller's next poll. */
    protected final native void spawn(
            Thread thread, int priority, boolean daemon, boolean noHeap, long stackSize);

    /** Lets a more urgent thread run, if the caller has made one ready. */
    public static native void preemptIfDue();

    /** Sets the name that statistics, traces and thread dumps show. */
    public static native void setName(long handle, String name);

    /** Returns a thread's frames, or null if it has ended. */
    public static native StackTraceElement[] stackTrace(long handle);

    /** Returns how long a thread has had the processor, in nanoseconds; -1 if it has ended. */
    public static native long cpuTime(long handle);

    /** Sleeps until an instant of {@link System#nanoTime}. */
    public static native void sleepUntil(long instant) throws InterruptedException;

    /** Is {@link Object#wait} until an instant of {@link System#nanoTime}. */
    public static native void waitUntil(Object monitor, long instant) throws InterruptedException;

    /** Returns the instant that is so far ahead, or else one that never comes. */
    public static native long instantAfter(long millis, int nanos);

    /** Returns one more than the highest slot that {@link #inSlot} may find a thread in. */
    public static native int slotLimit();

    /** Returns the live thread in a slot, or null if there is none that the caller may refer to. */
    public static native Thread inSlot(int slot);

    private static native void setPriority(long handle, int priority);

    private static native char waitKind(long handle);
}
