package javax.realtime;

/** The memory area of a wait-free queue does not suit its ends or its elements. */
public class MemoryScopeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one with no message. */
    public MemoryScopeException() {}

    /** Makes one with a message. */
    public MemoryScopeException(String description) {
        super(description);
    }
}
