package javax.realtime;

/** An asynchronous exception that fires by itself when a call has taken too long. */
public class Timed extends AsynchronouslyInterruptedException {
    private static final long serialVersionUID = 1L;

    private final transient TimeValue time;

    /** Creates a time limit. A relative one counts from each call of {@link #doInterruptible}. */
    public Timed(HighResolutionTime time) {
        this.time = new TimeValue(Checks.notNull(time, "time"));
    }

    /** Sets the limit for later calls; null changes nothing. */
    public void resetTime(HighResolutionTime time) {
        if (time != null) {
            this.time.set(time);
        }
    }

    @Override
    final long expiry() {
        return time.toInstant();
    }
}
