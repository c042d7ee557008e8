package javax.realtime;

import jdk.internal.rtjvm.VmThread;

/**
 * Transfers control out of a computation. While one is pending on a thread, it is thrown whenever
 * that thread is in a method whose {@code throws} clause names this class, outside synchronized
 * code. Catching it does not clear it.
 */
public class AsynchronouslyInterruptedException extends InterruptedException {
    private static final long serialVersionUID = 1L;

    private static final AsynchronouslyInterruptedException GENERIC =
            new AsynchronouslyInterruptedException();

    static {
        // Where this class happened to be initialised would only mislead.
        GENERIC.setStackTrace(new StackTraceElement[0]);
    }

    /** The handle of the thread that is in {@link #doInterruptible}, or 0. */
    private transient volatile long user;

    /** Creates an exception that is not in use. */
    public AsynchronouslyInterruptedException() {}

    /** Returns the exception that {@link RealtimeThread#interrupt} makes pending. */
    public static AsynchronouslyInterruptedException getGeneric() {
        return GENERIC;
    }

    /** Throws the running thread's pending exception, if it has one. */
    @Deprecated
    public static void propagate() {
        throwPending();
    }

    /**
     * Runs the logic, which {@link #fire} may interrupt. Returns false at once if this exception is
     * already in use, and otherwise true.
     */
    public boolean doInterruptible(Interruptible logic) {
        Checks.notNull(logic, "logic");
        SchedulableState caller = SchedulableState.current();
        if (caller == null || this == GENERIC) {
            throw new IllegalThreadStateException(
                    "doInterruptible needs a real-time thread, and an exception of its own");
        }
        if (!claim(caller.handle())) {
            return false;
        }
        try {
            runInterruptibly(logic);
        } finally {
            user = 0;
        }
        return true;
    }

    /** Interrupts {@link #doInterruptible}; false if that is not running, disabled or already fired. */
    public boolean fire() {
        boolean fired = fireAt(user);
        VmThread.preemptIfDue();
        return fired;
    }

    /** Clears this exception if it is the running thread's pending one, and tells whether it was. */
    public boolean clear() {
        return clearIfPending();
    }

    /** Is {@link #clear}, but may throw the pending exception on if that is another one. */
    @Deprecated
    public boolean happened(boolean propagate) {
        boolean cleared = clear();
        if (!cleared && propagate) {
            throwPending();
        }
        return cleared;
    }

    /** Lets firing interrupt again, and delivers one that was held. Tells whether that is a change. */
    public boolean enable() {
        return setEnabledAt(user, true);
    }

    /** Holds back a firing until {@link #enable}. Tells whether that is a change. */
    public boolean disable() {
        return setEnabledAt(user, false);
    }

    /** Tells whether {@link #doInterruptible} is running and firing would interrupt it. */
    public boolean isEnabled() {
        return isEnabledAt(user);
    }

    /** Returns the instant at which a call that starts now is interrupted without a firing. */
    long expiry() {
        return Long.MAX_VALUE;
    }

    /** Interrupts a thread, and makes this its pending exception; false if it is not running. */
    final native boolean interruptAt(long handle);

    private synchronized boolean claim(long handle) {
        if (user != 0) {
            return false;
        }
        user = handle;
        return true;
    }

    private void runInterruptibly(Interruptible logic) {
        enter(expiry());
        try {
            logic.run(this);
        } catch (AsynchronouslyInterruptedException exception) {
            logic.interruptAction(exception);
        } finally {
            leave();
        }
    }

    private native void enter(long expiry);

    private static native void leave();

    private native boolean fireAt(long handle);

    private native boolean setEnabledAt(long handle, boolean enabled);

    private native boolean isEnabledAt(long handle);

    private native boolean clearIfPending();

    private static native void throwPending();
}
