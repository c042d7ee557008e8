package javax.realtime;

/** A monitor's owner runs at the ceiling or above, and a thread above the ceiling may not lock it. */
public class PriorityCeilingEmulation extends MonitorControl {
    private static final PriorityCeilingEmulation[] INSTANCES =
            new PriorityCeilingEmulation[PriorityScheduler.MAX + 1];

    static {
        for (int ceiling = PriorityScheduler.MIN; ceiling <= PriorityScheduler.MAX; ceiling++) {
            INSTANCES[ceiling] = new PriorityCeilingEmulation(ceiling);
        }
    }

    private final int ceiling;

    private PriorityCeilingEmulation(int ceiling) {
        this.ceiling = ceiling;
    }

    /** Returns the one instance for a ceiling, which is a real-time priority. */
    public static PriorityCeilingEmulation instance(int ceiling) {
        return INSTANCES[PriorityScheduler.checkPriority(ceiling)];
    }

    /** Returns the instance for the highest priority. */
    public static PriorityCeilingEmulation getMaxCeiling() {
        return instance(PriorityScheduler.MAX);
    }

    /** Returns the ceiling. */
    public int getCeiling() {
        return ceiling;
    }

    /** Returns the ceiling. */
    @Deprecated
    public int getDefaultCeiling() {
        return ceiling;
    }
}
