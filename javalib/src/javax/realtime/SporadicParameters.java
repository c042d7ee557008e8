package javax.realtime;

/** Releases that may come at any time, but no closer together than a minimum interarrival time. */
public class SporadicParameters extends AperiodicParameters {
    /** For an early arrival, {@code fire} throws. */
    public static final String mitViolationExcept = ArrivalPolicy.EXCEPT.name();

    /** An early arrival is dropped. */
    public static final String mitViolationIgnore = ArrivalPolicy.IGNORE.name();

    /** An early arrival takes the place of the one before it, if that has not begun. */
    public static final String mitViolationReplace = ArrivalPolicy.REPLACE.name();

    /** An early arrival waits its turn, with a deadline that counts from the fire. The default. */
    public static final String mitViolationSave = ArrivalPolicy.SAVE.name();

    private static final String INTERVAL = "minimum interarrival time";

    private ArrivalPolicy whenEarly = ArrivalPolicy.SAVE;

    /** Creates parameters whose deadline is the minimum interarrival time. */
    public SporadicParameters(RelativeTime minInterarrival) {
        this(minInterarrival, null, null, null, null);
    }

    /** Creates parameters. Each argument but the first may be null. */
    public SporadicParameters(
            RelativeTime minInterarrival,
            RelativeTime cost,
            RelativeTime deadline,
            AsyncEventHandler overrunHandler,
            AsyncEventHandler missHandler) {
        super(cost, deadline, overrunHandler, missHandler);
        timing.setInterval(minInterarrival, INTERVAL);
    }

    /** Returns the minimum interarrival time. */
    public RelativeTime getMinimumInterarrival() {
        return timing.interval.getRelative();
    }

    /** Sets the minimum interarrival time. */
    public void setMinimumInterarrival(RelativeTime minimum) {
        timing.setInterval(minimum, INTERVAL);
        publish();
    }

    /** Returns what becomes of an early arrival. */
    public String getMitViolationBehavior() {
        return whenEarly.name();
    }

    /** Chooses, by one of this class's constants, what becomes of an early arrival. */
    public void setMitViolationBehavior(String behavior) {
        whenEarly = ArrivalPolicy.named(behavior);
        publish();
    }

    /** Sets the values if the feasibility set would then be feasible, and tells whether it did. */
    public boolean setIfFeasible(RelativeTime interarrival, RelativeTime cost, RelativeTime deadline) {
        return setTimesIfFeasible(Timing.checkInterval(interarrival, INTERVAL), cost, deadline);
    }

    @Override
    final ArrivalPolicy whenEarly() {
        return whenEarly;
    }
}
