package javax.realtime;

/** An offset or a base address lies outside the memory that it refers to. */
public class OffsetOutOfBoundsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one with no message. */
    public OffsetOutOfBoundsException() {}

    /** Makes one with a message. */
    public OffsetOutOfBoundsException(String description) {
        super(description);
    }
}
