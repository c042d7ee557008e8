package javax.realtime;

/** There is no physical memory of the type that was asked for. */
public class UnsupportedPhysicalMemoryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one with no message. */
    public UnsupportedPhysicalMemoryException() {}

    /** Makes one with a message. */
    public UnsupportedPhysicalMemoryException(String description) {
        super(description);
    }
}
