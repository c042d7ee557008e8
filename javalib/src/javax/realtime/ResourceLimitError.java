package javax.realtime;

/** A limit of the system has been reached. */
public class ResourceLimitError extends Error {
    private static final long serialVersionUID = 1L;

    /** Makes one with no message. */
    public ResourceLimitError() {}

    /** Makes one with a message. */
    public ResourceLimitError(String description) {
        super(description);
    }
}
