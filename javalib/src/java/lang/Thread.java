package java.lang;

import java.security.AccessControlContext;
import java.util.HashMap;
import java.util.Map;
import jdk.internal.misc.TerminatingThreadLocal;
import jdk.internal.rtjvm.VmThread;
import sun.nio.ch.Interruptible;

/** A thread of execution. The VM runs it as a fiber and schedules it itself. */
@SuppressWarnings("removal")
public class Thread implements Runnable {
    /** The lowest priority of a plain thread. */
    public static final int MIN_PRIORITY = 1;

    /** The default priority. */
    public static final int NORM_PRIORITY = 5;

    /** The highest priority of a plain thread. */
    public static final int MAX_PRIORITY = 10;

    /** What a thread is doing. */
    public enum State {
        NEW,
        RUNNABLE,
        BLOCKED,
        WAITING,
        TIMED_WAITING,
        TERMINATED
    }

    /** Receives the throwable that ends a thread. */
    @FunctionalInterface
    public interface UncaughtExceptionHandler {
        /** Called on the thread that is ending. */
        void uncaughtException(Thread thread, Throwable thrown);
    }

    private static final int MAX_NANOS = 999_999;
    private static final long MAIN_ID = 1;

    private static volatile UncaughtExceptionHandler defaultHandler;
    private static long threadsMade;
    private static int unnamedThreads;

    // The JDK's classes use these fields directly or find them by name.
    ThreadLocal.ThreadLocalMap threadLocals;
    ThreadLocal.ThreadLocalMap inheritableThreadLocals;
    volatile Object parkBlocker;
    long threadLocalRandomSeed;
    int threadLocalRandomProbe;
    int threadLocalRandomSecondarySeed;
    private final long tid;
    private final ThreadGroup group;
    private ClassLoader contextClassLoader;
    private AccessControlContext inheritedAccessControlContext;

    private VmThread vmThread;
    private volatile String name;
    private Runnable target;
    private long stackSize;
    private int priority;
    private boolean daemon;

    /** Until this is set, the context loader is the system's, which is made only on demand. */
    private boolean hasContextClassLoader;

    private volatile UncaughtExceptionHandler handler;

    /** The channel operation that an interrupt must abort. */
    private volatile Interruptible blocker;

    /** Creates a thread whose {@link #run} a subclass supplies. */
    public Thread() {
        this(null, null, nextName(), 0);
    }

    /** Creates a thread that runs the target. */
    public Thread(Runnable target) {
        this(null, target, nextName(), 0);
    }

    /** Creates a thread in a group; null means the creator's. */
    public Thread(ThreadGroup group, Runnable target) {
        this(group, target, nextName(), 0);
    }

    /** Creates a named thread. */
    public Thread(String name) {
        this(null, null, name, 0);
    }

    /** Creates a named thread in a group. */
    public Thread(ThreadGroup group, String name) {
        this(group, null, name, 0);
    }

    /** Creates a named thread that runs the target. */
    public Thread(Runnable target, String name) {
        this(null, target, name, 0);
    }

    /** Creates a named thread in a group that runs the target. */
    public Thread(ThreadGroup group, Runnable target, String name) {
        this(group, target, name, 0);
    }

    /** Creates a thread with a stack of that many bytes; 0 means the value of -Xss. */
    public Thread(ThreadGroup group, Runnable target, String name, long stackSize) {
        this(group, target, name, stackSize, true);
    }

    /** Creates a thread that may decline its creator's inheritable thread-local values. */
    public Thread(
            ThreadGroup group, Runnable target, String name, long stackSize, boolean inheritLocals) {
        Thread creator = currentThread();
        tid = nextId();
        this.name = checkName(name);
        this.group = group != null ? group : creator.group;
        this.group.checkNotDestroyed();
        this.target = target;
        this.stackSize = stackSize;
        vmThread = new VmThread();
        priority = Math.min(creator.priority, this.group.getMaxPriority());
        daemon = creator.daemon;
        contextClassLoader = creator.contextClassLoader;
        hasContextClassLoader = creator.hasContextClassLoader;
        if (inheritLocals && creator.inheritableThreadLocals != null) {
            inheritableThreadLocals = ThreadLocal.createInheritedMap(creator.inheritableThreadLocals);
        }
    }

    Thread(Runnable target, AccessControlContext context) {
        this(null, target, nextName(), 0, false);
        inheritedAccessControlContext = context;
    }

    /** Called by the VM, for a thread that it has made itself. */
    private Thread(String name, long handle, boolean isMain) {
        this.name = name;
        tid = isMain ? MAIN_ID : nextId();
        group = isMain ? ThreadGroup.MAIN : ThreadGroup.SYSTEM;
        vmThread = new VmThread(handle);
        priority = NORM_PRIORITY;
        daemon = !isMain;
    }

    /** Returns the running thread. */
    public static Thread currentThread() {
        Thread thread = currentIfKnown();
        return thread != null ? thread : adoptCurrent();
    }

    /** Lets the other ready threads of this priority run first. */
    public static native void yield();

    /** Returns and clears the running thread's interrupt status. */
    public static native boolean interrupted();

    /** Tells whether the running thread holds the object's monitor. */
    public static native boolean holdsLock(Object object);

    /** Yields: on one processor, nothing that a thread spins for can happen while it spins. */
    public static native void onSpinWait();

    /** Sleeps for that many milliseconds. */
    public static void sleep(long millis) throws InterruptedException {
        sleep(millis, 0);
    }

    /** Sleeps for that long, to the nanosecond. */
    public static void sleep(long millis, int nanos) throws InterruptedException {
        checkTimeout(millis, nanos);
        VmThread.sleepUntil(VmThread.instantAfter(millis, nanos));
    }

    /** Counts the live threads in the running thread's group and below it. */
    public static int activeCount() {
        return currentThread().group.activeCount();
    }

    /** Copies the threads that {@link #activeCount} counts, and returns how many fitted. */
    public static int enumerate(Thread[] threads) {
        return currentThread().group.enumerate(threads);
    }

    /** Prints the running thread's stack to standard error. */
    public static void dumpStack() {
        new Exception("Stack trace").printStackTrace();
    }

    /** Returns the stack of every live thread. */
    public static Map<Thread, StackTraceElement[]> getAllStackTraces() {
        Map<Thread, StackTraceElement[]> traces = new HashMap<>();
        for (Thread thread : ThreadGroup.SYSTEM.liveThreads(true)) {
            traces.put(thread, thread.getStackTrace());
        }
        return traces;
    }

    /** Sets the handler for threads and groups that have none of their own. */
    public static void setDefaultUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
        defaultHandler = handler;
    }

    /** Returns the default handler, or null. */
    public static UncaughtExceptionHandler getDefaultUncaughtExceptionHandler() {
        return defaultHandler;
    }

    /** Starts the thread. A thread starts only once. */
    public synchronized void start() {
        if (vmThread.handle() != 0) {
            throw new IllegalThreadStateException();
        }
        group.checkNotDestroyed();
        vmThread.start(this, stackSize);
    }

    @Override
    public void run() {
        if (target != null) {
            target.run();
        }
    }

    /** Sets the interrupt status, and ends a sleep, a wait or an operation on a channel. */
    public void interrupt() {
        vmThread.interrupt();
        Interruptible operation = blocker;
        if (operation != null && this != currentThread()) {
            operation.interrupt(this);
        }
    }

    /** Returns the interrupt status. */
    public boolean isInterrupted() {
        return vmThread.isInterrupted();
    }

    /** Tells whether the thread has started and not ended. */
    public final boolean isAlive() {
        return vmThread.isAlive();
    }

    /** Waits for the thread to end. */
    public final void join() throws InterruptedException {
        join(0, 0);
    }

    /** Waits for at most that long for the thread to end; 0 means for ever. */
    public final void join(long millis) throws InterruptedException {
        join(millis, 0);
    }

    /** Waits for at most that long for the thread to end; 0 means for ever. */
    public final synchronized void join(long millis, int nanos) throws InterruptedException {
        checkTimeout(millis, nanos);
        boolean forEver = millis == 0 && nanos == 0;
        long deadline = forEver ? Long.MAX_VALUE : VmThread.instantAfter(millis, nanos);
        while (isAlive() && System.nanoTime() < deadline) {
            VmThread.waitUntil(this, deadline);
        }
    }

    /** Sets the priority. The group's maximum caps that of a plain thread. */
    public final void setPriority(int priority) {
        if (vmThread.setRealtimePriority(priority)) {
            return;
        }
        if (priority < MIN_PRIORITY || priority > MAX_PRIORITY) {
            throw new IllegalArgumentException();
        }
        if (getThreadGroup() != null) {
            this.priority = Math.min(priority, group.getMaxPriority());
            vmThread.plainPriorityChanged(this.priority);
        }
    }

    /** Returns the priority that was set, without any that is inherited. */
    public final int getPriority() {
        return vmThread.basePriority(priority);
    }

    /** Renames the thread. */
    public final void setName(String name) {
        this.name = checkName(name);
        VmThread.setName(vmThread.handle(), name);
    }

    /** Returns the name. */
    public final String getName() {
        return name;
    }

    /** Returns the group, or null once the thread has ended. */
    public final ThreadGroup getThreadGroup() {
        return vmThread.handle() != 0 && !isAlive() ? null : group;
    }

    /** Says, before the start, whether the VM may exit while this thread is alive. */
    public final void setDaemon(boolean daemon) {
        if (isAlive()) {
            throw new IllegalThreadStateException();
        }
        this.daemon = daemon;
    }

    /** Tells whether the VM may exit while this thread is alive. */
    public final boolean isDaemon() {
        return daemon;
    }

    /** Returns the loader that frameworks should use on this thread's behalf. */
    public ClassLoader getContextClassLoader() {
        return hasContextClassLoader ? contextClassLoader : ClassLoader.getSystemClassLoader();
    }

    /** Sets the loader that frameworks should use on this thread's behalf. */
    public void setContextClassLoader(ClassLoader loader) {
        contextClassLoader = loader;
        hasContextClassLoader = true;
    }

    /** Returns the thread's frames, newest first; none unless it is alive. */
    public StackTraceElement[] getStackTrace() {
        if (this == currentThread()) {
            return new Throwable().getStackTrace();
        }
        StackTraceElement[] frames = isAlive() ? VmThread.stackTrace(vmThread.handle()) : null;
        return frames == null ? new StackTraceElement[0] : frames;
    }

    /** Returns a positive number that no other thread has. */
    public long getId() {
        return tid;
    }

    /** Returns what the thread is doing. */
    public State getState() {
        return vmThread.state();
    }

    /** Returns the thread's own handler, or else its group. */
    public UncaughtExceptionHandler getUncaughtExceptionHandler() {
        return handler != null ? handler : getThreadGroup();
    }

    /** Sets the thread's own handler. */
    public void setUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
        this.handler = handler;
    }

    /** Does nothing, as there is no security manager. */
    @Deprecated(since = "17", forRemoval = true)
    public final void checkAccess() {}

    /** Not supported on a live thread. */
    @Deprecated(since = "1.2")
    public final void stop() {
        refuseIfAlive("stop");
    }

    /** Not supported on a live thread. */
    @Deprecated(since = "1.2", forRemoval = true)
    public final void suspend() {
        refuseIfAlive("suspend");
    }

    /** Does nothing, as no thread can be suspended. */
    @Deprecated(since = "1.2", forRemoval = true)
    public final void resume() {}

    /** Not supported. */
    @Deprecated(since = "1.2", forRemoval = true)
    public int countStackFrames() {
        throw new UnsupportedOperationException();
    }

    @Override
    public String toString() {
        ThreadGroup owner = getThreadGroup();
        String groupName = owner == null ? "" : owner.getName();
        return "Thread[" + getName() + "," + getPriority() + "," + groupName + "]";
    }

    @Override
    protected Object clone() throws CloneNotSupportedException {
        throw new CloneNotSupportedException();
    }

    static void blockedOn(Interruptible operation) {
        currentThread().blocker = operation;
    }

    /** Returns null on a thread of the VM's own, such as the main one, that has no object yet. */
    private static native Thread currentIfKnown();

    private static native Thread adoptCurrent();

    /** Called by the VM. */
    private void dispatchUncaughtException(Throwable thrown) {
        getUncaughtExceptionHandler().uncaughtException(this, thrown);
    }

    /** Called by the VM on an ending thread that may use the heap, to let go of what it holds. */
    private void exit() {
        if (threadLocals != null && TerminatingThreadLocal.REGISTRY.isPresent()) {
            TerminatingThreadLocal.threadTerminated();
        }
        target = null;
        threadLocals = null;
        inheritableThreadLocals = null;
        handler = null;
        group.threadEnding(this);
    }

    private void refuseIfAlive(String method) {
        if (isAlive()) {
            throw new UnsupportedOperationException("rtjvm does not support Thread." + method);
        }
    }

    private static String checkName(String name) {
        if (name == null) {
            throw new NullPointerException("name cannot be null");
        }
        return name;
    }

    private static void checkTimeout(long millis, int nanos) {
        if (millis < 0) {
            throw new IllegalArgumentException("timeout value is negative");
        }
        if (nanos < 0 || nanos > MAX_NANOS) {
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        }
    }

    private static synchronized long nextId() {
        return MAIN_ID + ++threadsMade;
    }

    private static synchronized String nextName() {
        return "Thread-" + unnamedThreads++;
    }
}
