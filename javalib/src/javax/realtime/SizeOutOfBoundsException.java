package javax.realtime;

/** An access or a range runs past the end of its memory. */
public class SizeOutOfBoundsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one with no message. */
    public SizeOutOfBoundsException() {}

    /** Makes one with a message. */
    public SizeOutOfBoundsException(String description) {
        super(description);
    }
}
