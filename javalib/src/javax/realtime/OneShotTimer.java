package javax.realtime;

/** A timer that fires once, and may then be started again. */
public class OneShotTimer extends Timer {
    /** Creates a timer on the time's clock. */
    public OneShotTimer(HighResolutionTime time, AsyncEventHandler handler) {
        this(time, time == null ? null : time.getClock(), handler);
    }

    /** Creates a timer. A null time is now, a relative one counts from the start. */
    public OneShotTimer(HighResolutionTime time, Clock clock, AsyncEventHandler handler) {
        super(time, clock, handler);
    }
}
