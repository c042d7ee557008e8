package javax.realtime;

/**
 * A length of time, which may be negative. A null clock means the real-time clock, and a null
 * {@code dest} means a new object.
 */
public class RelativeTime extends HighResolutionTime {
    /** Creates zero on the real-time clock. */
    public RelativeTime() {
        this(0, 0, null);
    }

    /** Creates zero on a clock. */
    public RelativeTime(Clock clock) {
        this(0, 0, clock);
    }

    /** Creates a length of time on the real-time clock. */
    public RelativeTime(long millis, int nanos) {
        this(millis, nanos, null);
    }

    /** Creates a length of time on a clock. */
    public RelativeTime(long millis, int nanos, Clock clock) {
        super(millis, nanos, clock);
    }

    /** Creates a copy. */
    public RelativeTime(RelativeTime time) {
        this(time, Checks.notNull(time, "time").getClock());
    }

    /** Creates a copy on another clock. */
    public RelativeTime(RelativeTime time, Clock clock) {
        this(Checks.notNull(time, "time").getMilliseconds(), time.getNanoseconds(), clock);
    }

    @Override
    public AbsoluteTime absolute(Clock clock) {
        return absolute(clock, null);
    }

    @Override
    public AbsoluteTime absolute(Clock clock, AbsoluteTime dest) {
        Clock chosen = clock != null ? clock : Clock.getRealtimeClock();
        AbsoluteTime now = dest != null ? chosen.getTime(dest) : chosen.getTime();
        now.add(getMilliseconds(), getNanoseconds(), now).setClock(chosen);
        return now;
    }

    @Override
    public RelativeTime relative(Clock clock) {
        return relative(clock, null);
    }

    @Override
    public RelativeTime relative(Clock clock, RelativeTime dest) {
        RelativeTime result = add(0, 0, dest);
        result.setClock(clock);
        return result;
    }

    /** Returns the sum. */
    public RelativeTime add(long millis, int nanos) {
        return add(millis, nanos, null);
    }

    /** Computes the sum. */
    public RelativeTime add(long millis, int nanos, RelativeTime dest) {
        RelativeTime result = dest != null ? dest : new RelativeTime();
        result.setSum(this, millis, nanos);
        return result;
    }

    /** Returns the sum. */
    public RelativeTime add(RelativeTime time) {
        return add(time, null);
    }

    /** Computes the sum. */
    public RelativeTime add(RelativeTime time, RelativeTime dest) {
        checkSameClock(time);
        return add(time.getMilliseconds(), time.getNanoseconds(), dest);
    }

    /** Returns the difference. */
    public RelativeTime subtract(RelativeTime time) {
        return subtract(time, null);
    }

    /** Computes the difference. */
    public RelativeTime subtract(RelativeTime time, RelativeTime dest) {
        checkSameClock(time);
        RelativeTime result = dest != null ? dest : new RelativeTime();
        result.setDifference(this, time);
        return result;
    }

    /** Moves an instant on by the time between arrivals. */
    @Deprecated
    public void addInterarrivalTo(AbsoluteTime time) {
        Checks.notNull(time, "time").add(interarrival(), time);
    }

    /** Returns the time between arrivals, which is this time unless it is a rational one. */
    @Deprecated
    public RelativeTime getInterarrivalTime() {
        return getInterarrivalTime(null);
    }

    /** Computes the time between arrivals. */
    @Deprecated
    public RelativeTime getInterarrivalTime(RelativeTime dest) {
        return interarrival().add(0, 0, dest);
    }

    /** Returns what this time means as a period. The result may be this object. */
    RelativeTime interarrival() {
        return this;
    }

    @Override
    final long toInstant() {
        return instantIn(toNanos());
    }
}
