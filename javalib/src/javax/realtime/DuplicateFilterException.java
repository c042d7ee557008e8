package javax.realtime;

/** A filter has already been registered for that type of physical memory. */
public class DuplicateFilterException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Makes one with no message. */
    public DuplicateFilterException() {}

    /** Makes one with a message. */
    public DuplicateFilterException(String description) {
        super(description);
    }
}
