package javax.realtime;

import jdk.internal.rtjvm.VmThread;

/**
 * The VM's side of schedulables, which it names by their threads' {@link VmThread#handle}. The VM
 * releases them, watches their deadlines and costs, and fires their handlers, without running Java
 * code. Times are nanoseconds, instants are those of {@link System#nanoTime}, and a call for a
 * thread that has ended does nothing.
 */
final class Releases {
    /** In place of a handle: every schedulable that follows the given parameters. */
    static final long ALL_USERS = 0;

    // The results of firing, besides 0 for success.
    static final int QUEUE_OVERFLOW = 1;
    static final int TOO_EARLY = 2;
    static final int NOT_RUNNING = 3;

    private static long lastId;

    private Releases() {}

    /** Returns a number by which the VM can know an object without referring to it. */
    static synchronized long newId() {
        return ++lastId;
    }

    /** Throws what a handler's arrival policy asks for. */
    static void checkFired(int result) {
        if (result == TOO_EARLY) {
            throw new MITViolationException("fired sooner than the minimum interarrival time");
        }
        if (result == QUEUE_OVERFLOW) {
            throw new ArrivalTimeQueueOverflowException("the handler's queue of arrivals is full");
        }
    }

    static native void superviseThread(long handle);

    /** The handler starts with one hold. */
    static native void superviseHandler(long handle, boolean mayLinger);

    static native void launch(long handle);

    /** With {@code requeue}, a thread goes to the back of its level even if that stays the same. */
    static native void followPriority(long handle, long parameters, int priority, boolean requeue);

    static native void followRelease(
            long handle,
            long parameters,
            long start,
            long period,
            long cost,
            long deadline,
            long minInterarrival,
            int queueLength,
            int whenFull,
            int whenEarly,
            long missHandler,
            long overrunHandler);

    /** 0 leaves the group. */
    static native void joinGroup(long handle, long parameters);

    static native void configureGroup(
            long parameters,
            long start,
            long period,
            long cost,
            long deadline,
            long missHandler,
            long overrunHandler);

    static native void awaitFirstRelease();

    /** If interruptible, it throws InterruptedException. */
    static native boolean awaitNextPeriod(boolean interruptible);

    static native boolean isAwaitingPeriod(long handle);

    static native void setScheduled(long handle, boolean scheduled);

    /** Completes the running thread's last release. */
    static native void retire();

    /** Returns false, having retired, if the running handler thread is no longer needed. */
    static native boolean awaitArrival();

    /** Keeps a handler's thread from ending; false if it already has. */
    static native boolean hold(long handle);

    static native void dropHold(long handle);

    /** Returns the count as it was. */
    static native int reduceFireCount(long handle, int atMost);

    static native int fire(long handle);
}
