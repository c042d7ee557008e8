package javax.realtime;

/**
 * A parameter object that many schedulables may share. It keeps no list of them, which would tie
 * their lives and memory areas to its own. Instead they know its number, and it publishes each
 * change under that number.
 */
abstract class SharedParameters {
    private long id = Releases.newId();
    private boolean bound;

    /** Holds a schedulable for a moment, to put the assignment rules to the test. */
    @SuppressWarnings("unused")
    private Object probe;

    final long id() {
        return id;
    }

    /** Tells whether a schedulable has ever had these parameters. */
    final boolean isBound() {
        return bound;
    }

    /** Throws IllegalAssignmentError unless this object could refer to the schedulable. */
    final void bindTo(Schedulable schedulable) {
        if (MemoryArea.getMemoryArea(schedulable) instanceof ScopedMemory) {
            probe = schedulable;
            probe = null;
        }
        bound = true;
    }

    final SharedParameters unboundCopy() {
        try {
            SharedParameters copy = (SharedParameters) super.clone();
            copy.id = Releases.newId();
            copy.bound = false;
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
