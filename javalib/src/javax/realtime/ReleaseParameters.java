package javax.realtime;

/**
 * When a schedulable is released, and what each release may cost and by when it must be complete.
 * Times are copied in and out. A change applies to every schedulable that has these parameters,
 * from its next release; a change of cost or of a handler applies at once.
 */
public abstract class ReleaseParameters extends SharedParameters implements Cloneable {
    Timing timing;

    /** Creates parameters with no cost, deadline or handlers. */
    protected ReleaseParameters() {
        this(null, null, null, null);
    }

    /** Creates parameters. Each argument may be null. */
    protected ReleaseParameters(
            RelativeTime cost,
            RelativeTime deadline,
            AsyncEventHandler overrunHandler,
            AsyncEventHandler missHandler) {
        timing = new Timing(cost, deadline, overrunHandler, missHandler);
    }

    /** Returns the processor time that a release may take; zero for no limit. */
    public RelativeTime getCost() {
        return timing.cost.getRelative();
    }

    /** Sets the processor time that a release may take; null or zero for no limit. */
    public void setCost(RelativeTime cost) {
        timing.setCost(cost);
        publish();
    }

    /** Returns the time from a release by which it must be complete. */
    public RelativeTime getDeadline() {
        return timing.getDeadline();
    }

    /** Sets the deadline. Null means the period or the minimum interarrival time, if any. */
    public void setDeadline(RelativeTime deadline) {
        timing.setDeadline(deadline);
        publish();
    }

    /** Returns the handler that an overrun of the cost releases, or null. */
    public AsyncEventHandler getCostOverrunHandler() {
        return timing.overrunHandler;
    }

    /** Sets the handler that an overrun of the cost releases. */
    public void setCostOverrunHandler(AsyncEventHandler handler) {
        timing.overrunHandler = handler;
        publish();
    }

    /** Returns the handler that a missed deadline releases, or null. */
    public AsyncEventHandler getDeadlineMissHandler() {
        return timing.missHandler;
    }

    /** Sets the handler that a missed deadline releases. */
    public void setDeadlineMissHandler(AsyncEventHandler handler) {
        timing.missHandler = handler;
        publish();
    }

    /** Sets both values if the feasibility set would then be feasible, and tells whether it did. */
    public boolean setIfFeasible(RelativeTime cost, RelativeTime deadline) {
        return setTimesIfFeasible(null, cost, deadline);
    }

    /** Returns a copy that serves no schedulable. */
    @Override
    public Object clone() {
        ReleaseParameters copy = (ReleaseParameters) unboundCopy();
        copy.timing = timing.copy();
        return copy;
    }

    /** A null interval stays as it is; any other has been checked. */
    final boolean setTimesIfFeasible(RelativeTime interval, RelativeTime cost, RelativeTime deadline) {
        long newCost = Timing.nanosOf(Checks.notNegative(cost, "cost"));
        long newInterval = interval == null ? timing.interval.toNanos() : Timing.nanosOf(interval);
        long newDeadline = Timing.deadlineNanos(Timing.nanosOf(Timing.checkDeadline(deadline)), newInterval);
        if (!FeasibilitySet.followIfFeasible(this, newCost, newInterval, newDeadline)) {
            return false;
        }
        if (interval != null) {
            timing.interval.set(interval);
        }
        timing.setCost(cost);
        timing.setDeadline(deadline);
        publish();
        return true;
    }

    /** Tells the users of these parameters that they have changed. */
    final void publish() {
        if (isBound()) {
            FeasibilitySet.follow(this);
            applyTo(Releases.ALL_USERS);
        }
    }

    /** Makes the VM schedule that thread by these parameters. */
    final void applyTo(long handle) {
        long missHandler = 0;
        long overrunHandler = 0;
        try {
            missHandler = AsyncEventHandler.hold(timing.missHandler);
            overrunHandler = AsyncEventHandler.hold(timing.overrunHandler);
            long interval = timing.interval.toNanos();
            boolean periodic = this instanceof PeriodicParameters;
            Releases.followRelease(
                    handle,
                    id(),
                    timing.start.toInstant(),
                    periodic ? interval : 0,
                    timing.cost.toNanos(),
                    timing.deadlineNanos(),
                    periodic ? 0 : interval,
                    queueLength(),
                    whenFull().ordinal(),
                    whenEarly().ordinal(),
                    missHandler,
                    overrunHandler);
        } finally {
            Releases.dropHold(missHandler);
            Releases.dropHold(overrunHandler);
        }
    }

    int queueLength() {
        return 0;
    }

    ArrivalPolicy whenFull() {
        return ArrivalPolicy.SAVE;
    }

    ArrivalPolicy whenEarly() {
        return ArrivalPolicy.SAVE;
    }
}
