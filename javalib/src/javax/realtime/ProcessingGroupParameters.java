package javax.realtime;

/**
 * A budget of processor time for each period, shared by the schedulables that have this object.
 * When it is spent they stand still until the next period.
 */
public class ProcessingGroupParameters extends SharedParameters implements Cloneable {
    private Timing timing;

    /** Creates a group. Each argument but the period may be null. */
    public ProcessingGroupParameters(
            HighResolutionTime start,
            RelativeTime period,
            RelativeTime cost,
            RelativeTime deadline,
            AsyncEventHandler overrunHandler,
            AsyncEventHandler missHandler) {
        timing = new Timing(cost, deadline, overrunHandler, missHandler);
        timing.setStart(start);
        timing.setInterval(period, "period");
    }

    /** Returns when the first period begins. A relative time counts from the first member's start. */
    public HighResolutionTime getStart() {
        return timing.start.get();
    }

    /** Sets when the first period begins, unless a member is already running. */
    public void setStart(HighResolutionTime start) {
        timing.setStart(start);
    }

    /** Returns the period. */
    public RelativeTime getPeriod() {
        return timing.interval.getRelative();
    }

    /** Sets the period. The present one ends when it would have. */
    public void setPeriod(RelativeTime period) {
        timing.setInterval(period, "period");
        publish();
    }

    /** Returns the budget; zero for no limit. */
    public RelativeTime getCost() {
        return timing.cost.getRelative();
    }

    /** Sets the budget; null or zero for no limit. */
    public void setCost(RelativeTime cost) {
        timing.setCost(cost);
        publish();
    }

    /** Returns the time into a period by which the members must have had what they want of it. */
    public RelativeTime getDeadline() {
        return timing.getDeadline();
    }

    /** Sets the deadline; null means the period. */
    public void setDeadline(RelativeTime deadline) {
        timing.setDeadline(deadline);
        publish();
    }

    /** Returns the handler that is released when the budget is spent, or null. */
    public AsyncEventHandler getCostOverrunHandler() {
        return timing.overrunHandler;
    }

    /** Sets the handler that is released when the budget is spent. */
    public void setCostOverrunHandler(AsyncEventHandler handler) {
        timing.overrunHandler = handler;
        publish();
    }

    /** Returns the handler for a missed deadline, or null. */
    public AsyncEventHandler getDeadlineMissHandler() {
        return timing.missHandler;
    }

    /** Sets the handler for a deadline at which a member is ready and budget is left. */
    public void setDeadlineMissHandler(AsyncEventHandler handler) {
        timing.missHandler = handler;
        publish();
    }

    /** Sets the values if the budget fits its deadline and the feasibility set is feasible. */
    public boolean setIfFeasible(RelativeTime period, RelativeTime cost, RelativeTime deadline) {
        long newPeriod = Timing.nanosOf(Timing.checkInterval(period, "period"));
        long newDeadline = Timing.deadlineNanos(Timing.nanosOf(Timing.checkDeadline(deadline)), newPeriod);
        long newCost = Timing.nanosOf(Checks.notNegative(cost, "cost"));
        if (newCost > Math.min(newPeriod, newDeadline) || !FeasibilitySet.isFeasible()) {
            return false;
        }
        timing.interval.set(period);
        timing.setCost(cost);
        setDeadline(deadline);
        return true;
    }

    /** Returns a copy that has no members. */
    @Override
    public Object clone() {
        ProcessingGroupParameters copy = (ProcessingGroupParameters) unboundCopy();
        copy.timing = timing.copy();
        return copy;
    }

    /** Gives the present values to the VM's group, if that has members. */
    final void publish() {
        if (!isBound()) {
            return;
        }
        long missHandler = 0;
        long overrunHandler = 0;
        try {
            missHandler = AsyncEventHandler.hold(timing.missHandler);
            overrunHandler = AsyncEventHandler.hold(timing.overrunHandler);
            Releases.configureGroup(
                    id(),
                    timing.start.toInstant(),
                    timing.interval.toNanos(),
                    timing.cost.toNanos(),
                    timing.deadlineNanos(),
                    missHandler,
                    overrunHandler);
        } finally {
            Releases.dropHold(missHandler);
            Releases.dropHold(overrunHandler);
        }
    }
}
