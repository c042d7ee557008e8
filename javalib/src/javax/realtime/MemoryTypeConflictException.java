package javax.realtime;

/** The range of physical memory is not of the type that was asked for. */
public class MemoryTypeConflictException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one with no message. */
    public MemoryTypeConflictException() {}

    /** Makes one with a message. */
    public MemoryTypeConflictException(String description) {
        super(description);
    }
}
