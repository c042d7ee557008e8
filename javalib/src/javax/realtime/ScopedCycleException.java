package javax.realtime;

/** Entering the scope would give it a second parent. */
public class ScopedCycleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one with no message. */
    public ScopedCycleException() {}

    /** Makes one with a message. */
    public ScopedCycleException(String description) {
        super(description);
    }
}
