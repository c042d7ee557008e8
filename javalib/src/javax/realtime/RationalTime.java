package javax.realtime;

/** So many occurrences in an interval. As a period, it stands for the quotient. */
@Deprecated
public class RationalTime extends RelativeTime {
    private static final long DEFAULT_INTERVAL_MILLIS = 1000;

    private int frequency;

    /** Creates so many occurrences a second. */
    public RationalTime(int frequency) {
        this(frequency, DEFAULT_INTERVAL_MILLIS, 0);
    }

    /** Creates so many occurrences in the interval. */
    public RationalTime(int frequency, long millis, int nanos) {
        super(millis, nanos);
        checkInterval(millis, nanos);
        this.frequency = checkFrequency(frequency);
    }

    /** Creates so many occurrences in the interval. */
    public RationalTime(int frequency, RelativeTime interval) {
        this(frequency, Checks.notNull(interval, "interval").getMilliseconds(), interval.getNanoseconds());
        setClock(interval.getClock());
    }

    /** Returns the number of occurrences. */
    public int getFrequency() {
        return frequency;
    }

    /** Sets the number of occurrences. */
    public void setFrequency(int frequency) {
        this.frequency = checkFrequency(frequency);
    }

    @Override
    public void set(long millis, int nanos) {
        checkInterval(millis, nanos);
        super.set(millis, nanos);
    }

    @Override
    RelativeTime interarrival() {
        if (frequency == 0) {
            return new RelativeTime(Long.MAX_VALUE, NANOS_PER_MILLI - 1, getClock());
        }
        long restNanos = getMilliseconds() % frequency * NANOS_PER_MILLI + getNanoseconds();
        return new RelativeTime(
                getMilliseconds() / frequency, (int) (restNanos / frequency), getClock());
    }

    private static void checkInterval(long millis, int nanos) {
        if (millis < 0 || nanos < 0) {
            throw new IllegalArgumentException("the interval is negative");
        }
    }

    private static int checkFrequency(int frequency) {
        if (frequency < 0) {
            throw new IllegalArgumentException("the frequency is negative: " + frequency);
        }
        return frequency;
    }
}
