package javax.realtime;

/** A priority. A higher number is more urgent. */
public class PriorityParameters extends SchedulingParameters {
    private int priority;

    /** Creates a priority, whose range is checked when a schedulable takes it. */
    public PriorityParameters(int priority) {
        this.priority = priority;
    }

    /** Returns the priority. */
    public int getPriority() {
        return priority;
    }

    /** Sets the priority, at once, of every schedulable that has these parameters. */
    public void setPriority(int priority) {
        if (!isBound()) {
            this.priority = priority;
            return;
        }
        this.priority = PriorityScheduler.checkPriority(priority);
        FeasibilitySet.followPriority(id(), priority);
        Releases.followPriority(Releases.ALL_USERS, id(), priority, true);
    }

    @Override
    public String toString() {
        return Integer.toString(priority);
    }

    @Override
    final int dispatchPriority() {
        return priority;
    }
}
