package javax.realtime;

/**
 * The base scheduler: fixed priorities, preemptive, first come first served within a priority. Its
 * feasibility test is exact response-time analysis of the declared costs, without blocking times.
 */
public class PriorityScheduler extends Scheduler {
    static final int MIN = 11;
    static final int MAX = 250;
    static final int NORM = MIN + (MAX - MIN) / 3;

    private static final PriorityScheduler INSTANCE = new PriorityScheduler();

    /** The lowest real-time priority. */
    @Deprecated public static final int MIN_PRIORITY = INSTANCE.getMinPriority();

    /** The highest real-time priority. */
    @Deprecated public static final int MAX_PRIORITY = INSTANCE.getMaxPriority();

    /** For subclasses, which share the one feasibility set. */
    protected PriorityScheduler() {}

    /** Returns the base scheduler. */
    public static PriorityScheduler instance() {
        return INSTANCE;
    }

    /** Returns the lowest priority that the thread can have. */
    public static int getMinPriority(Thread thread) {
        return isPlain(thread) ? Thread.MIN_PRIORITY : MIN;
    }

    /** Returns the highest priority that the thread can have. */
    public static int getMaxPriority(Thread thread) {
        if (!isPlain(thread)) {
            return MAX;
        }
        ThreadGroup group = thread.getThreadGroup();
        return group != null ? group.getMaxPriority() : Thread.MAX_PRIORITY;
    }

    /** Returns the default priority of such a thread. */
    public static int getNormPriority(Thread thread) {
        return isPlain(thread) ? Thread.NORM_PRIORITY : NORM;
    }

    /** Returns the lowest real-time priority, which is above those of all plain threads. */
    public int getMinPriority() {
        return MIN;
    }

    /** Returns the highest real-time priority. */
    public int getMaxPriority() {
        return MAX;
    }

    /** Returns the default real-time priority. */
    public int getNormPriority() {
        return NORM;
    }

    @Override
    public String getPolicyName() {
        return "Fixed Priority";
    }

    @Override
    public boolean isFeasible() {
        return FeasibilitySet.isFeasible();
    }

    @Override
    protected boolean addToFeasibility(Schedulable schedulable) {
        SchedulableState.of(schedulable).joinFeasibilitySet();
        return isFeasible();
    }

    @Override
    protected boolean removeFromFeasibility(Schedulable schedulable) {
        return SchedulableState.of(schedulable).leaveFeasibilitySet();
    }

    @Override
    public boolean setIfFeasible(
            Schedulable schedulable, ReleaseParameters release, MemoryParameters memory) {
        ProcessingGroupParameters group = SchedulableState.of(schedulable).group();
        return setIfFeasible(schedulable, release, memory, group);
    }

    @Override
    public boolean setIfFeasible(
            Schedulable schedulable,
            ReleaseParameters release,
            MemoryParameters memory,
            ProcessingGroupParameters group) {
        SchedulingParameters scheduling = SchedulableState.of(schedulable).scheduling();
        return setIfFeasible(schedulable, scheduling, release, memory, group);
    }

    @Override
    public boolean setIfFeasible(
            Schedulable schedulable,
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            ProcessingGroupParameters group) {
        return SchedulableState.of(schedulable).setIfFeasible(scheduling, release, memory, group);
    }

    /** Not supported by the base scheduler. */
    @Override
    public void fireSchedulable(Schedulable schedulable) {
        throw new UnsupportedOperationException("the base scheduler has no fireSchedulable");
    }

    static int checkPriority(int priority) {
        if (priority < MIN || priority > MAX) {
            throw new IllegalArgumentException(
                    "a real-time priority must be from " + MIN + " to " + MAX + ", not " + priority);
        }
        return priority;
    }

    private static boolean isPlain(Thread thread) {
        return thread != null && !(thread instanceof RealtimeThread);
    }
}
