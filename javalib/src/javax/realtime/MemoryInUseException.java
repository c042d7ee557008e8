package javax.realtime;

/** The range of physical memory is already taken. */
public class MemoryInUseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one with no message. */
    public MemoryInUseException() {}

    /** Makes one with a message. */
    public MemoryInUseException(String description) {
        super(description);
    }
}
