package javax.realtime;

/** Stands in for a throwable that was allocated in the scope that it was leaving. */
public class ThrowBoundaryError extends Error {
    private static final long serialVersionUID = 1L;

    /** Makes one with no message. */
    public ThrowBoundaryError() {}

    /** Makes one with a message. */
    public ThrowBoundaryError(String description) {
        super(description);
    }
}
