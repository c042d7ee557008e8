package javax.realtime;

/** Releases at a fixed rate. Release n is exactly n periods after the first. */
public class PeriodicParameters extends ReleaseParameters {
    /** Creates parameters whose first release is at the thread's start. */
    public PeriodicParameters(RelativeTime period) {
        this(null, period);
    }

    /** Creates parameters whose deadline is the period. */
    public PeriodicParameters(HighResolutionTime start, RelativeTime period) {
        this(start, period, null, null, null, null);
    }

    /** Creates parameters. Each argument but the period may be null. */
    public PeriodicParameters(
            HighResolutionTime start,
            RelativeTime period,
            RelativeTime cost,
            RelativeTime deadline,
            AsyncEventHandler overrunHandler,
            AsyncEventHandler missHandler) {
        super(cost, deadline, overrunHandler, missHandler);
        timing.setStart(start);
        timing.setInterval(period, "period");
    }

    /** Returns the period. */
    public RelativeTime getPeriod() {
        return timing.interval.getRelative();
    }

    /** Sets the period. The next release stays where it is. */
    public void setPeriod(RelativeTime period) {
        timing.setInterval(period, "period");
        publish();
    }

    /** Returns the time of the first release. A relative one counts from the thread's start. */
    public HighResolutionTime getStart() {
        return timing.start.get();
    }

    /** Sets the time of the first release, for threads that are yet to start. */
    public void setStart(HighResolutionTime start) {
        timing.setStart(start);
    }

    /** Sets the values if the feasibility set would then be feasible, and tells whether it did. */
    public boolean setIfFeasible(RelativeTime period, RelativeTime cost, RelativeTime deadline) {
        return setTimesIfFeasible(Timing.checkInterval(period, "period"), cost, deadline);
    }
}
