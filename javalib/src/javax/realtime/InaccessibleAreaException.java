package javax.realtime;

/** The scope is not on the scope stack of the current thread. */
public class InaccessibleAreaException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one with no message. */
    public InaccessibleAreaException() {}

    /** Makes one with a message. */
    public InaccessibleAreaException(String description) {
        super(description);
    }
}
