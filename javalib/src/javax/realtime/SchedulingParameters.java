package javax.realtime;

/** What a scheduler needs to rank a schedulable. One object may serve many. */
public abstract class SchedulingParameters extends SharedParameters implements Cloneable {
    /** For subclasses. */
    protected SchedulingParameters() {}

    /** Returns a copy that serves no schedulable. */
    @Override
    public Object clone() {
        return unboundCopy();
    }

    /** Returns the priority that the VM dispatches by. */
    int dispatchPriority() {
        return PriorityScheduler.NORM;
    }
}
