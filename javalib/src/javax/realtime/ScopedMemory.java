package javax.realtime;

/**
 * An area whose objects all go at once, when its last user leaves.
 *
 * <p>Its object lives where it was created. Its backing store is separate, and is returned when
 * that object dies.
 */
public abstract class ScopedMemory extends MemoryArea {
    private static final long NO_DEADLINE = Long.MAX_VALUE;

    BackingStore store;

    /** Takes a size in bytes. */
    public ScopedMemory(long size) {
        this(size, null);
    }

    /** Takes a size in bytes, and the logic that {@link #enter()} runs. */
    public ScopedMemory(long size, Runnable logic) {
        super(size, logic);
        BackingStore.provide(this, size, false);
    }

    /** Takes an estimated size. */
    public ScopedMemory(SizeEstimator size) {
        this(bytesOf(size), null);
    }

    /** Takes an estimated size, and the logic that {@link #enter()} runs. */
    public ScopedMemory(SizeEstimator size, Runnable logic) {
        this(bytesOf(size), logic);
    }

    ScopedMemory(PhysicalRange range, Runnable logic) {
        super(range.size, logic);
        BackingStore.provide(this, range.size, true);
        place(range);
    }

    /** Returns the size in bytes, which never grows. */
    public long getMaximumSize() {
        return size();
    }

    /** Returns zero if and only if the scope is not in use. */
    public int getReferenceCount() {
        return Areas.referenceCount(id);
    }

    /**
     * Extension (Higuera-Toledano): returns how many times threads have entered this scope, or
     * started in it, and not yet left.
     */
    public int getTaskCount() {
        return Areas.taskCount(id);
    }

    /**
     * Extension (Higuera-Toledano): returns how many child scopes have not been reclaimed. Under
     * {@code --scope-parent=creation} that includes those that are yet to be entered.
     */
    public int getChildrenCount() {
        return Areas.childrenCount(id);
    }

    /**
     * Extension (Higuera et al.): returns what it costs a store to check a reference across that
     * many nested scopes. In rtjvm that does not grow with the number.
     */
    public RelativeTime getWriteBarrierOverhead(int levels) {
        if (levels < 0) {
            throw new IllegalArgumentException("the number of levels is negative: " + levels);
        }
        return GarbageCollector.duration(Areas.checkCost(levels));
    }

    /**
     * Returns the object through which this scope's users find each other's data, or null.
     *
     * @throws IllegalAssignmentError unless an object of the current area could refer to it
     */
    public Object getPortal() {
        Areas.requireSchedulable("getPortal");
        return Areas.portal(id);
    }

    /**
     * Sets the portal until the scope is reclaimed. Null changes nothing.
     *
     * @throws IllegalAssignmentError if the object is not in this scope
     * @throws InaccessibleAreaException if this scope is not on the scope stack
     */
    public void setPortal(Object object) {
        Areas.requireSchedulable("setPortal");
        if (object != null) {
            Areas.setPortal(id, object);
        }
    }

    /** Waits until the scope is not in use. */
    public void join() throws InterruptedException {
        Areas.requireSchedulable("join");
        Areas.join(id, NO_DEADLINE);
    }

    /** Waits until the scope is not in use, or until the time. */
    public void join(HighResolutionTime time) throws InterruptedException {
        long deadline = deadlineFor(time);
        Areas.requireSchedulable("join");
        Areas.join(id, deadline);
    }

    /** Waits until the scope is not in use, then enters it to run the constructor's logic. */
    public void joinAndEnter() throws InterruptedException {
        joinAndEnter(logic(), NO_DEADLINE);
    }

    /** Waits until the scope is not in use, and enters it before any other thread can. */
    public void joinAndEnter(Runnable logic) throws InterruptedException {
        joinAndEnter(logic, NO_DEADLINE);
    }

    /** As {@link #joinAndEnter()}, but at the time it enters regardless. */
    public void joinAndEnter(HighResolutionTime time) throws InterruptedException {
        joinAndEnter(logic(), deadlineFor(time));
    }

    /** As {@link #joinAndEnter(Runnable)}, but at the time it enters regardless. */
    public void joinAndEnter(Runnable logic, HighResolutionTime time) throws InterruptedException {
        joinAndEnter(logic, deadlineFor(time));
    }

    /** Returns the number by which error messages and traces know this scope. */
    @Override
    public String toString() {
        return "Scoped memory # " + id;
    }

    static long largerOf(long initial, long maximum) {
        if (initial < 0 || initial > maximum) {
            throw new IllegalArgumentException(
                    "the initial size " + initial + " is not between 0 and the maximum " + maximum);
        }
        return maximum;
    }

    private void joinAndEnter(Runnable logic, long deadline) throws InterruptedException {
        Checks.notNull(logic, "logic");
        Areas.requireSchedulable("joinAndEnter");
        runInside(logic, true, deadline);
    }

    private static long deadlineFor(HighResolutionTime time) {
        return Checks.notNull(time, "time").toInstant();
    }
}
