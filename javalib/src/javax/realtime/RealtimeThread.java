package javax.realtime;

import jdk.internal.rtjvm.VmThread;

/**
 * A thread that runs ahead of all plain threads, by strict priority, and that may use scoped
 * memory. From a plain thread, most of the static methods throw ClassCastException.
 */
public class RealtimeThread extends Thread implements Schedulable {
    /** Handlers' threads go here, so that a program that counts its own threads does not see them. */
    private static final ThreadGroup SYSTEM_GROUP = rootOf(currentThread().getThreadGroup());

    private static int threadsNamed;

    final SchedulableState state;

    /** Creates a thread with its creator's priority, or else the default one. */
    public RealtimeThread() {
        this(null, null);
    }

    /** Creates an aperiodic thread. */
    public RealtimeThread(SchedulingParameters scheduling) {
        this(scheduling, null);
    }

    /** Creates a thread. */
    public RealtimeThread(SchedulingParameters scheduling, ReleaseParameters release) {
        this(scheduling, release, null, null, null, null);
    }

    /** Creates a thread. Each argument may be null; a null area is the creator's current one. */
    public RealtimeThread(
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            MemoryArea area,
            ProcessingGroupParameters group,
            Runnable logic) {
        this(null, scheduling, release, memory, area, group, false, logic);
    }

    /** With a handler, creates the thread that serves it. */
    RealtimeThread(
            AsyncEventHandler handler,
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            MemoryArea area,
            ProcessingGroupParameters group,
            boolean noHeap,
            Runnable logic) {
        // Thread-local values may be in the heap, so a no-heap thread neither gets nor passes them on.
        super(
                handler != null ? SYSTEM_GROUP : null,
                logic,
                nextName(handler != null),
                0,
                !noHeap && !SchedulableState.isCurrentNoHeap());
        Schedulable owner = handler != null ? handler : this;
        state = new SchedulableState(owner, scheduling, release, memory, area, group, noHeap);
        state.memoryContext().requireReachable(logic, "logic");
        state.attachTo(this);
    }

    /** Returns the running thread, which in an event handler is the thread that serves it. */
    public static RealtimeThread currentRealtimeThread() {
        Thread thread = currentThread();
        if (thread instanceof RealtimeThread realtime) {
            return realtime;
        }
        throw new ClassCastException("thread \"" + thread.getName() + "\" is not a RealtimeThread");
    }

    /** Returns the area that {@code new} allocates in. A plain thread may ask too. */
    public static MemoryArea getCurrentMemoryArea() {
        return MemoryContext.currentArea();
    }

    /** Returns an area of the scope stack, 0 being the outermost; null if there is none. */
    public static MemoryArea getOuterMemoryArea(int index) {
        currentRealtimeThread();
        return MemoryContext.outerArea(index);
    }

    /** Returns the number of areas on the scope stack. */
    public static int getMemoryAreaStackDepth() {
        currentRealtimeThread();
        return MemoryContext.stackDepth();
    }

    /** Returns the place of the initial area on the scope stack. */
    public static int getInitialMemoryAreaIndex() {
        currentRealtimeThread();
        return MemoryContext.initialAreaIndex();
    }

    /** Sleeps for a relative time, or until an absolute one. */
    public static void sleep(HighResolutionTime time) throws InterruptedException {
        currentRealtimeThread();
        VmThread.sleepUntil(HighResolutionTime.checkWait(time).toInstant());
    }

    /** Sleeps by a clock, which an absolute time must belong to; null is the real-time clock. */
    public static void sleep(Clock clock, HighResolutionTime time) throws InterruptedException {
        if (time instanceof AbsoluteTime && time.getClock() != (clock != null ? clock : Clock.getRealtimeClock())) {
            throw new IllegalArgumentException("the time belongs to another clock");
        }
        sleep(time);
    }

    /**
     * Completes the present release and waits for the next. Returns false, without waiting, once
     * for each deadline that was missed while there was no handler for that.
     */
    public static boolean waitForNextPeriod() {
        requirePeriodic();
        return Releases.awaitNextPeriod(false);
    }

    /** As {@link #waitForNextPeriod}, but an interrupt ends the wait and counts as a release. */
    public static boolean waitForNextPeriodInterruptible() throws InterruptedException {
        requirePeriodic();
        return Releases.awaitNextPeriod(true);
    }

    /** Starts the thread. A periodic one runs from its first release. */
    @Override
    public void start() {
        if (state.isHandler()) {
            throw new IllegalThreadStateException("an event handler's thread starts by itself");
        }
        super.start();
    }

    /** Interrupts as for any thread, and makes the generic asynchronous exception pending. */
    @Override
    public void interrupt() {
        super.interrupt();
    }

    /** Lets a periodic thread that is descheduled go on, from its next period. */
    public void schedulePeriodic() {
        Releases.setScheduled(state.handle(), true);
    }

    /** Holds a periodic thread at its next wait for a period, until {@link #schedulePeriodic}. */
    public void deschedulePeriodic() {
        Releases.setScheduled(state.handle(), false);
    }

    /** Returns the initial memory area. */
    public MemoryArea getMemoryArea() {
        return state.memoryContext().area();
    }

    private static void requirePeriodic() {
        SchedulableState state = currentRealtimeThread().state;
        if (state.isHandler() || !(state.release() instanceof PeriodicParameters)) {
            throw new IllegalThreadStateException("only a thread with PeriodicParameters has periods");
        }
    }

    private static ThreadGroup rootOf(ThreadGroup group) {
        return group.getParent() == null ? group : rootOf(group.getParent());
    }

    private static synchronized String nextName(boolean forHandler) {
        return (forHandler ? "AsyncEventHandler-" : "RealtimeThread-") + threadsNamed++;
    }
}
