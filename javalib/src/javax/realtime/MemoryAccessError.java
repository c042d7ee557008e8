package javax.realtime;

/** A no-heap schedulable object has met the heap or a reference into it. */
public class MemoryAccessError extends Error {
    private static final long serialVersionUID = 1L;

    /** Makes one with no message. */
    public MemoryAccessError() {}

    /** Makes one with a message. */
    public MemoryAccessError(String description) {
        super(description);
    }
}
