package javax.realtime;

/** Code that {@link AsynchronouslyInterruptedException#doInterruptible} may abandon midway. */
public interface Interruptible {
    /** The work. It is interruptible only if its own {@code throws} clause names the exception. */
    void run(AsynchronouslyInterruptedException exception) throws AsynchronouslyInterruptedException;

    /** Called if the work was abandoned, with the exception that ended it. */
    void interruptAction(AsynchronouslyInterruptedException exception);
}
