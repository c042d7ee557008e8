package javax.realtime;

import java.util.Date;

/**
 * An instant, counted from its clock's epoch. A null clock means the real-time clock, and a null
 * {@code dest} means a new object.
 */
public class AbsoluteTime extends HighResolutionTime {
    /** Creates the epoch of the real-time clock. */
    public AbsoluteTime() {
        this(0, 0, null);
    }

    /** Creates the epoch of a clock. */
    public AbsoluteTime(Clock clock) {
        this(0, 0, clock);
    }

    /** Creates an instant of the real-time clock. */
    public AbsoluteTime(long millis, int nanos) {
        this(millis, nanos, null);
    }

    /** Creates an instant of a clock. */
    public AbsoluteTime(long millis, int nanos, Clock clock) {
        super(millis, nanos, clock);
    }

    /** Creates a copy. */
    public AbsoluteTime(AbsoluteTime time) {
        this(time, Checks.notNull(time, "time").getClock());
    }

    /** Creates a copy on another clock. */
    public AbsoluteTime(AbsoluteTime time, Clock clock) {
        this(Checks.notNull(time, "time").getMilliseconds(), time.getNanoseconds(), clock);
    }

    /** Creates the instant of a date. */
    public AbsoluteTime(Date date) {
        this(date, null);
    }

    /** Creates the instant of a date, on a clock. */
    public AbsoluteTime(Date date, Clock clock) {
        this(Checks.notNull(date, "date").getTime(), 0, clock);
    }

    @Override
    public AbsoluteTime absolute(Clock clock) {
        return absolute(clock, null);
    }

    @Override
    public AbsoluteTime absolute(Clock clock, AbsoluteTime dest) {
        AbsoluteTime result = add(0, 0, dest);
        result.setClock(clock);
        return result;
    }

    @Override
    public RelativeTime relative(Clock clock) {
        return relative(clock, null);
    }

    @Override
    public RelativeTime relative(Clock clock, RelativeTime dest) {
        RelativeTime result = dest != null ? dest : new RelativeTime();
        if (Clock.isRealtime(clock)) {
            result.setSum(this, 0, -RealtimeClock.nanosSince1970());
        } else {
            result.setDifference(this, clock.getTime());
        }
        result.setClock(clock);
        return result;
    }

    /** Returns the instant that is so much later. */
    public AbsoluteTime add(long millis, int nanos) {
        return add(millis, nanos, null);
    }

    /** Computes the instant that is so much later. */
    public AbsoluteTime add(long millis, int nanos, AbsoluteTime dest) {
        AbsoluteTime result = dest != null ? dest : new AbsoluteTime();
        result.setSum(this, millis, nanos);
        return result;
    }

    /** Returns the instant that is so much later. */
    public AbsoluteTime add(RelativeTime time) {
        return add(time, null);
    }

    /** Computes the instant that is so much later. */
    public AbsoluteTime add(RelativeTime time, AbsoluteTime dest) {
        checkSameClock(time);
        return add(time.getMilliseconds(), time.getNanoseconds(), dest);
    }

    /** Returns the instant that is so much earlier. */
    public AbsoluteTime subtract(RelativeTime time) {
        return subtract(time, null);
    }

    /** Computes the instant that is so much earlier. */
    public AbsoluteTime subtract(RelativeTime time, AbsoluteTime dest) {
        checkSameClock(time);
        AbsoluteTime result = dest != null ? dest : new AbsoluteTime();
        result.setDifference(this, time);
        return result;
    }

    /** Returns how long after the other instant this one is. */
    public RelativeTime subtract(AbsoluteTime time) {
        return subtract(time, null);
    }

    /** Computes how long after the other instant this one is. */
    public RelativeTime subtract(AbsoluteTime time, RelativeTime dest) {
        checkSameClock(time);
        RelativeTime result = dest != null ? dest : new RelativeTime();
        result.setDifference(this, time);
        return result;
    }

    /** Returns the instant as a date, without its nanoseconds. */
    public Date getDate() {
        return new Date(getMilliseconds());
    }

    /** Takes the instant of a date. */
    public void set(Date date) {
        set(Checks.notNull(date, "date").getTime());
    }

    @Override
    final long toInstant() {
        return instantOf(getMilliseconds(), getNanoseconds(), getClock());
    }

    static long instantOf(long millis, int nanos, Clock clock) {
        if (!Clock.isRealtime(clock)) {
            return new AbsoluteTime(millis, nanos, clock).relative(clock).toInstant();
        }
        long since1970 = Math.max(saturatedNanos(millis, nanos), 0);
        return since1970 == Long.MAX_VALUE ? Long.MAX_VALUE : since1970 - RealtimeClock.epoch();
    }
}
