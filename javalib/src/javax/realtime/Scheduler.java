package javax.realtime;

/** A policy for admitting schedulables. Whichever one they have, the VM dispatches by priority. */
public abstract class Scheduler {
    private static volatile Scheduler defaultScheduler;

    /** For subclasses. */
    protected Scheduler() {}

    /** Returns the scheduler that a plain thread's new schedulables get. */
    public static Scheduler getDefaultScheduler() {
        Scheduler scheduler = defaultScheduler;
        return scheduler != null ? scheduler : PriorityScheduler.instance();
    }

    /** Sets the default scheduler; null restores the base scheduler. */
    public static void setDefaultScheduler(Scheduler scheduler) {
        RealtimeSecurity security = RealtimeSystem.getSecurityManager();
        if (security != null) {
            security.checkSetScheduler();
        }
        defaultScheduler = scheduler;
    }

    /** Adds to the feasibility set, and tells whether that is then feasible. */
    protected abstract boolean addToFeasibility(Schedulable schedulable);

    /** Removes from the feasibility set, and tells whether the schedulable was in it. */
    protected abstract boolean removeFromFeasibility(Schedulable schedulable);

    /** Tells whether everything in the feasibility set will meet its deadlines. */
    public abstract boolean isFeasible();

    /** Sets the parameters and adds the schedulable if the set stays feasible; tells whether it did. */
    public abstract boolean setIfFeasible(
            Schedulable schedulable, ReleaseParameters release, MemoryParameters memory);

    /** Sets the parameters and adds the schedulable if the set stays feasible; tells whether it did. */
    public abstract boolean setIfFeasible(
            Schedulable schedulable,
            ReleaseParameters release,
            MemoryParameters memory,
            ProcessingGroupParameters group);

    /** Sets the parameters and adds the schedulable if the set stays feasible; tells whether it did. */
    public abstract boolean setIfFeasible(
            Schedulable schedulable,
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            ProcessingGroupParameters group);

    /** Returns the name of the policy. */
    public abstract String getPolicyName();

    /** Releases a schedulable, if this scheduler has a way to. */
    public abstract void fireSchedulable(Schedulable schedulable);
}
