package java.lang;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import jdk.internal.rtjvm.OutsideHeap;
import jdk.internal.rtjvm.VmThread;

/**
 * A tree of threads. A group keeps no list of its threads but asks the VM, so starting a thread
 * takes constant time and stores no reference to it, whichever memory area it lives in.
 */
public class ThreadGroup implements Thread.UncaughtExceptionHandler {
    static final ThreadGroup SYSTEM = new ThreadGroup();
    static final ThreadGroup MAIN = new ThreadGroup(SYSTEM, "main");

    private final ThreadGroup parent;
    private final String name;
    private int maxPriority;
    private boolean daemon;
    private boolean destroyed;

    // The subgroups are a list in the order of creation, guarded by their parent's monitor.
    private ThreadGroup firstChild;
    private ThreadGroup lastChild;
    private ThreadGroup nextSibling;

    private ThreadGroup() {
        parent = null;
        name = "system";
        maxPriority = Thread.MAX_PRIORITY;
    }

    /** Creates a group below the running thread's. */
    public ThreadGroup(String name) {
        this(Thread.currentThread().getThreadGroup(), name);
    }

    /** Creates a group below the given one. */
    public ThreadGroup(ThreadGroup parent, String name) {
        this.parent = parent;
        this.name = name;
        maxPriority = parent.maxPriority;
        daemon = parent.daemon;
        parent.adopt(this);
    }

    /** Returns the name. */
    public final String getName() {
        return name;
    }

    /** Returns the parent, which only the system group lacks. */
    public final ThreadGroup getParent() {
        return parent;
    }

    /** Returns the highest priority that a plain thread here may be given. */
    public final int getMaxPriority() {
        return maxPriority;
    }

    /** Sets the highest priority for this group and those below it. */
    public final void setMaxPriority(int priority) {
        if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY) {
            return;
        }
        maxPriority = parent == null ? priority : Math.min(priority, parent.maxPriority);
        for (ThreadGroup child : subgroups(false)) {
            child.setMaxPriority(priority);
        }
    }

    /** Tells whether the group is destroyed when it becomes empty. */
    @Deprecated(since = "16", forRemoval = true)
    public final boolean isDaemon() {
        return daemon;
    }

    /** Says whether the group is destroyed when it becomes empty. */
    @Deprecated(since = "16", forRemoval = true)
    public final void setDaemon(boolean daemon) {
        this.daemon = daemon;
    }

    /** Tells whether the group has been destroyed. */
    @Deprecated(since = "16", forRemoval = true)
    public boolean isDestroyed() {
        return destroyed;
    }

    /** Removes this group and those below it, none of which may have a live thread. */
    @Deprecated(since = "16", forRemoval = true)
    public final void destroy() {
        if (destroyed || !liveThreads(true).isEmpty()) {
            throw new IllegalThreadStateException();
        }
        discard();
    }

    /** Tells whether the group is this one or lies below it. */
    public final boolean parentOf(ThreadGroup group) {
        ThreadGroup ancestor = group;
        while (ancestor != null && ancestor != this) {
            ancestor = ancestor.parent;
        }
        return ancestor != null;
    }

    /** Does nothing, as there is no security manager. */
    @Deprecated(since = "17", forRemoval = true)
    public final void checkAccess() {}

    /** Counts the live threads in this group and below it. */
    public int activeCount() {
        return liveThreads(true).size();
    }

    /** Counts the groups below this one. */
    public int activeGroupCount() {
        return subgroups(true).size();
    }

    /** Copies the live threads in this group and below it, and returns how many fitted. */
    public int enumerate(Thread[] threads) {
        return enumerate(threads, true);
    }

    /** Copies the live threads, and returns how many fitted. */
    public int enumerate(Thread[] threads, boolean recurse) {
        return copy(liveThreads(recurse), threads);
    }

    /** Copies the groups below this one, and returns how many fitted. */
    public int enumerate(ThreadGroup[] groups) {
        return enumerate(groups, true);
    }

    /** Copies the subgroups, and returns how many fitted. */
    public int enumerate(ThreadGroup[] groups, boolean recurse) {
        return copy(subgroups(recurse), groups);
    }

    /** Interrupts every thread in this group and below it. */
    public final void interrupt() {
        for (Thread thread : liveThreads(true)) {
            thread.interrupt();
        }
    }

    /** Not supported while the group has a live thread. */
    @Deprecated(since = "1.2", forRemoval = true)
    public final void stop() {
        refuseIfActive("stop");
    }

    /** Not supported while the group has a live thread. */
    @Deprecated(since = "1.2", forRemoval = true)
    public final void suspend() {
        refuseIfActive("suspend");
    }

    /** Does nothing, as no thread can be suspended. */
    @Deprecated(since = "1.2", forRemoval = true)
    public final void resume() {}

    /** Does nothing, and returns true. */
    @Deprecated(since = "1.2", forRemoval = true)
    public boolean allowThreadSuspension(boolean allow) {
        return true;
    }

    /** Prints the tree of groups and threads to standard output. */
    public void list() {
        print(System.out, "");
    }

    /** Asks the parent, then the default handler, and failing those prints the stack trace. */
    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
        Thread.UncaughtExceptionHandler next =
                parent != null ? parent : Thread.getDefaultUncaughtExceptionHandler();
        if (next != null) {
            next.uncaughtException(thread, thrown);
        } else if (!(thrown instanceof ThreadDeath) && !OutsideHeap.reportIfFull(thrown)) {
            PrintStream errors = System.err;
            synchronized (errors) {
                errors.print("Exception in thread \"" + thread.getName() + "\" ");
                thrown.printStackTrace(errors);
            }
        }
    }

    @Override
    public String toString() {
        return getClass().getName() + "[name=" + getName() + ",maxpri=" + maxPriority + "]";
    }

    final void checkNotDestroyed() {
        if (destroyed) {
            throw new IllegalThreadStateException();
        }
    }

    final void threadEnding(Thread thread) {
        if (daemon && firstChild == null && liveThreads(false).equals(List.of(thread))) {
            discard();
        }
    }

    final List<Thread> liveThreads(boolean recurse) {
        List<Thread> threads = new ArrayList<>();
        for (int slot = 1; slot < VmThread.slotLimit(); slot++) {
            Thread thread = VmThread.inSlot(slot);
            ThreadGroup group = thread == null ? null : thread.getThreadGroup();
            if (recurse ? parentOf(group) : group == this) {
                threads.add(thread);
            }
        }
        return threads;
    }

    private synchronized List<ThreadGroup> subgroups(boolean recurse) {
        List<ThreadGroup> groups = new ArrayList<>();
        for (ThreadGroup child = firstChild; child != null; child = child.nextSibling) {
            groups.add(child);
        }
        for (ThreadGroup child = firstChild; recurse && child != null; child = child.nextSibling) {
            groups.addAll(child.subgroups(true));
        }
        return groups;
    }

    private synchronized void adopt(ThreadGroup child) {
        checkNotDestroyed();
        if (lastChild == null) {
            firstChild = child;
        } else {
            lastChild.nextSibling = child;
        }
        lastChild = child;
    }

    private synchronized void disown(ThreadGroup child) {
        List<ThreadGroup> children = subgroups(false);
        firstChild = null;
        lastChild = null;
        for (ThreadGroup each : children) {
            each.nextSibling = null;
            if (each != child) {
                adopt(each);
            }
        }
    }

    private void discard() {
        for (ThreadGroup group : subgroups(true)) {
            group.destroyed = true;
        }
        if (parent != null) {
            destroyed = true;
            parent.disown(this);
        }
    }

    private void print(PrintStream out, String indent) {
        out.println(indent + this);
        String deeper = indent + "    ";
        for (Thread thread : liveThreads(false)) {
            out.println(deeper + thread);
        }
        for (ThreadGroup child : subgroups(false)) {
            child.print(out, deeper);
        }
    }

    private void refuseIfActive(String method) {
        if (activeCount() > 0) {
            throw new UnsupportedOperationException("rtjvm does not support ThreadGroup." + method);
        }
    }

    private static <T> int copy(List<T> items, T[] array) {
        int count = Math.min(items.size(), array.length);
        for (int i = 0; i < count; i++) {
            array[i] = items.get(i);
        }
        return count;
    }
}
