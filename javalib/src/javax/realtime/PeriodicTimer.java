package javax.realtime;

/** A timer that fires at its start time, and then at each interval, without drift. */
public class PeriodicTimer extends Timer {
    /** Creates a timer on the start time's clock. */
    public PeriodicTimer(HighResolutionTime start, RelativeTime interval, AsyncEventHandler handler) {
        this(start, interval, start == null ? null : start.getClock(), handler);
    }

    /** Creates a timer. With a null or zero interval it fires only once. */
    public PeriodicTimer(
            HighResolutionTime start, RelativeTime interval, Clock clock, AsyncEventHandler handler) {
        super(start, clock, handler);
        changeInterval(interval);
    }

    /** Returns the interval. */
    public RelativeTime getInterval() {
        checkUsable();
        return interval.getRelative();
    }

    /** Sets the interval. The next firing stays where it is. */
    public void setInterval(RelativeTime interval) {
        changeInterval(interval);
    }

    /** Returns periodic parameters with this timer's start and interval. */
    @Override
    public ReleaseParameters createReleaseParameters() {
        checkUsable();
        return interval.toNanos() > 0
                ? new PeriodicParameters(time.get(), interval.getRelative())
                : new AperiodicParameters();
    }
}
