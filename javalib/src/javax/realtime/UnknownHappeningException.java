package javax.realtime;

/** A name is not that of a happening, or not of one that the event is bound to. */
public class UnknownHappeningException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates one without a message. */
    public UnknownHappeningException() {}

    /** Creates one with a message. */
    public UnknownHappeningException(String message) {
        super(message);
    }
}
