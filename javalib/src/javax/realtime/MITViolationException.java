package javax.realtime;

/** An event was fired sooner than its handler's minimum interarrival time allows. */
public class MITViolationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates one without a message. */
    public MITViolationException() {}

    /** Creates one with a message. */
    public MITViolationException(String message) {
        super(message);
    }
}
