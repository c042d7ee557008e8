package javax.realtime;

/** A thread tried to lock an object whose ceiling is below the thread's priority. */
public class CeilingViolationException extends IllegalThreadStateException {
    private static final long serialVersionUID = 1L;

    private final int ceiling;
    private final int callerPriority;

    /** Called by the VM. */
    CeilingViolationException(int ceiling, int callerPriority) {
        super("a thread of priority " + callerPriority + " may not lock an object whose ceiling is " + ceiling);
        this.ceiling = ceiling;
        this.callerPriority = callerPriority;
    }

    /** Returns the object's ceiling. */
    public int getCeiling() {
        return ceiling;
    }

    /** Returns the thread's base priority, or the highest ceiling that it held if that is higher. */
    public int getCallerPriority() {
        return callerPriority;
    }
}
