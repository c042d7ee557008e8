package javax.realtime;

import jdk.internal.rtjvm.OutsideHeap;
import jdk.internal.rtjvm.VmThread;

/**
 * Code that is released by events and scheduled like a thread. Each handler that is in use has a
 * thread of its own, so one that blocks delays no other.
 */
public class AsyncEventHandler implements Schedulable {
    final RealtimeThread thread;

    private final Runnable logic;

    /** A thread that would keep a scope in use must end as soon as it has nothing to do. */
    private final boolean mayLinger;

    /** Its thread stays for as long as an event has it: it is bound, or has a scope of its own. */
    private final boolean resident;

    private boolean attached;

    /** Creates a handler whose {@link #handleAsyncEvent} a subclass supplies. */
    public AsyncEventHandler() {
        this(false, null);
    }

    /** Creates a handler that runs the logic. */
    public AsyncEventHandler(Runnable logic) {
        this(false, logic);
    }

    /** Creates a handler that may be a no-heap one. */
    public AsyncEventHandler(boolean nonheap) {
        this(nonheap, null);
    }

    /** Creates a handler that runs the logic, and may be a no-heap one. */
    public AsyncEventHandler(boolean nonheap, Runnable logic) {
        this(null, null, null, null, null, nonheap, logic);
    }

    /** Creates a handler whose {@link #handleAsyncEvent} a subclass supplies. */
    public AsyncEventHandler(
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            MemoryArea area,
            ProcessingGroupParameters group,
            boolean nonheap) {
        this(scheduling, release, memory, area, group, nonheap, null);
    }

    /** Creates a handler that may use the heap. */
    public AsyncEventHandler(
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            MemoryArea area,
            ProcessingGroupParameters group,
            Runnable logic) {
        this(scheduling, release, memory, area, group, false, logic);
    }

    /** Creates a handler. Null arguments mean what they do for a {@link RealtimeThread}. */
    public AsyncEventHandler(
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            MemoryArea area,
            ProcessingGroupParameters group,
            boolean nonheap,
            Runnable logic) {
        MemoryArea current = MemoryContext.currentArea();
        MemoryArea initial = area != null ? area : current;
        thread = new RealtimeThread(this, scheduling, release, memory, initial, group, nonheap, logic);
        thread.setDaemon(true);
        this.logic = logic;
        boolean hasOwnScope = initial instanceof ScopedMemory && initial != current;
        resident = hasOwnScope || this instanceof BoundAsyncEventHandler;
        mayLinger = !hasOwnScope && !(current instanceof ScopedMemory);
    }

    /** Handles one firing. By default it runs the constructor's logic. */
    public void handleAsyncEvent() {
        if (logic != null) {
            logic.run();
        }
    }

    /** Handles, on the calling thread, the firings that are pending. */
    @Override
    public final void run() {
        while (getAndDecrementPendingFireCount() > 0) {
            handleAsyncEvent();
        }
    }

    /** Says, before any event has this handler, whether the VM may exit while it has work to come. */
    public final void setDaemon(boolean daemon) {
        RealtimeSecurity security = RealtimeSystem.getSecurityManager();
        if (security != null) {
            security.checkAEHSetDaemon();
        }
        if (attached) {
            throw new IllegalThreadStateException("the handler has already been given to an event");
        }
        thread.setDaemon(daemon);
    }

    /** Tells whether the VM may exit while this handler has work to come. By default it may. */
    public final boolean isDaemon() {
        return thread.isDaemon();
    }

    /** Returns the initial memory area. */
    public MemoryArea getMemoryArea() {
        return thread.getMemoryArea();
    }

    /** Returns the number of firings that have not begun to be handled. */
    protected int getPendingFireCount() {
        return Releases.reduceFireCount(thread.state.handle(), 0);
    }

    /** Drops the pending firings, and returns how many there were. */
    protected int getAndClearPendingFireCount() {
        return Releases.reduceFireCount(thread.state.handle(), Integer.MAX_VALUE);
    }

    /** Drops one pending firing, if there is one, and returns how many there were. */
    protected int getAndDecrementPendingFireCount() {
        return Releases.reduceFireCount(thread.state.handle(), 1);
    }

    /** Fires this handler alone, and returns how many firings were pending before. */
    protected int getAndIncrementPendingFireCount() {
        long handle = hold(this);
        int count = Releases.reduceFireCount(handle, 0);
        int result = Releases.fire(handle);
        Releases.dropHold(handle);
        VmThread.preemptIfDue();
        Releases.checkFired(result);
        return count;
    }

    /**
     * Returns the handle of the handler's thread, starting that if need be, or 0 for null. The
     * thread stays alive until {@link Releases#dropHold}.
     */
    static long hold(AsyncEventHandler handler) {
        if (handler == null) {
            return 0;
        }
        SchedulableState state = handler.thread.state;
        synchronized (state) {
            if (!Releases.hold(state.handle())) {
                state.startHandler(handler.thread, handler.mayLinger);
            }
            return state.handle();
        }
    }

    /** An event is taking this handler. Starting the thread now makes the first firing prompt. */
    final void attach() {
        attached = true;
        if (resident) {
            hold(this);
        } else if (mayLinger) {
            Releases.dropHold(hold(this));
        }
    }

    /** An event has let go of this handler. */
    final void detach() {
        if (resident) {
            Releases.dropHold(thread.state.handle());
        }
    }

    /** The life of the handler's thread. */
    final void serve() {
        while (Releases.awaitArrival()) {
            try {
                handleAsyncEvent();
            } catch (Throwable thrown) {
                report(thrown);
            }
        }
    }

    private void report(Throwable thrown) {
        if (OutsideHeap.reportIfFull(thrown)) {
            return;
        }
        try {
            System.err.print("Exception in event handler \"");
            System.err.print(thread.getName());
            System.err.print("\" ");
            thrown.printStackTrace();
        } catch (Throwable unprintable) {
            // The area may be full. The handler must live on all the same.
            System.err.println("(which could not be printed)");
        }
    }
}
