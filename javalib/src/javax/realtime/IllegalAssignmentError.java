package javax.realtime;

/** A store that would let a reference outlive the scoped object that it refers to. */
public class IllegalAssignmentError extends Error {
    private static final long serialVersionUID = 1L;

    /** Makes one with no message. */
    public IllegalAssignmentError() {}

    /** Makes one with a message. */
    public IllegalAssignmentError(String description) {
        super(description);
    }
}
