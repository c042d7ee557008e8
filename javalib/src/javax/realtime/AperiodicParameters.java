package javax.realtime;

/** Releases that may come at any time. Those that are not complete stand in a queue. */
public class AperiodicParameters extends ReleaseParameters {
    /** When the queue is full, {@code fire} throws. */
    public static final String arrivalTimeQueueOverflowExcept = ArrivalPolicy.EXCEPT.name();

    /** When the queue is full, the arrival is dropped. */
    public static final String arrivalTimeQueueOverflowIgnore = ArrivalPolicy.IGNORE.name();

    /** When the queue is full, the arrival takes the place of the newest. */
    public static final String arrivalTimeQueueOverflowReplace = ArrivalPolicy.REPLACE.name();

    /** When the queue is full, it grows. This is the default. */
    public static final String arrivalTimeQueueOverflowSave = ArrivalPolicy.SAVE.name();

    private ArrivalPolicy whenFull = ArrivalPolicy.SAVE;
    private int queueLength;

    /** Creates parameters with no cost, deadline or handlers. */
    public AperiodicParameters() {}

    /** Creates parameters. Each argument may be null. */
    public AperiodicParameters(
            RelativeTime cost,
            RelativeTime deadline,
            AsyncEventHandler overrunHandler,
            AsyncEventHandler missHandler) {
        super(cost, deadline, overrunHandler, missHandler);
    }

    /** Returns what becomes of an arrival that finds the queue full. */
    public String getArrivalTimeQueueOverflowBehavior() {
        return whenFull.name();
    }

    /** Chooses, by one of this class's constants, what becomes of such an arrival. */
    public void setArrivalTimeQueueOverflowBehavior(String behavior) {
        whenFull = ArrivalPolicy.named(behavior);
        publish();
    }

    /** Returns the length of the queue. */
    public int getInitialArrivalTimeQueueLength() {
        return queueLength;
    }

    /** Sets the length of the queue, which counts a release in progress and always admits one. */
    public void setInitialArrivalTimeQueueLength(int length) {
        if (length < 0) {
            throw new IllegalArgumentException("the queue's length is negative: " + length);
        }
        queueLength = length;
        publish();
    }

    @Override
    final int queueLength() {
        return queueLength;
    }

    @Override
    final ArrivalPolicy whenFull() {
        return whenFull;
    }
}
