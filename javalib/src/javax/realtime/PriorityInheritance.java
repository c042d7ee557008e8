package javax.realtime;

/** A monitor's owner runs at the highest priority of the threads that it blocks, transitively. */
public class PriorityInheritance extends MonitorControl {
    private static final PriorityInheritance INSTANCE = new PriorityInheritance();

    private PriorityInheritance() {}

    /** Returns the one instance. */
    public static PriorityInheritance instance() {
        return INSTANCE;
    }
}
