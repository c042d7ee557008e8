package javax.realtime;

import java.util.Objects;
import jdk.internal.rtjvm.VmThread;

/**
 * A time to the nanosecond, on some clock. It is kept as milliseconds and nanoseconds that never
 * have opposite signs, with fewer than a million of the latter.
 */
@SuppressWarnings("rawtypes")
public abstract class HighResolutionTime implements Comparable, Cloneable {
    static final int NANOS_PER_MILLI = 1_000_000;

    private long millis;
    private int nanos;
    private Clock clock;

    HighResolutionTime(long millis, int nanos, Clock clock) {
        setClock(clock);
        setChecked(millis, nanos);
    }

    /** Is {@link Object#wait} until a time. Null, or a relative time of zero, waits for ever. */
    public static void waitForObject(Object target, HighResolutionTime time)
            throws InterruptedException {
        Objects.requireNonNull(target);
        boolean forEver = time == null || time instanceof RelativeTime && time.signum() == 0;
        VmThread.waitUntil(target, forEver ? Long.MAX_VALUE : checkWait(time).toInstant());
    }

    /** Returns the whole milliseconds. */
    public final long getMilliseconds() {
        return millis;
    }

    /** Returns the nanoseconds beyond the whole milliseconds. */
    public final int getNanoseconds() {
        return nanos;
    }

    /** Returns the clock that this time belongs to. */
    public Clock getClock() {
        return clock;
    }

    /** Takes the value and the clock of a time of the same class. */
    public void set(HighResolutionTime time) {
        checkSameClass(time);
        clock = time.clock;
        millis = time.millis;
        nanos = time.nanos;
    }

    /** Sets the value to whole milliseconds. */
    public void set(long millis) {
        setChecked(millis, 0);
    }

    /** Sets the value to the sum of the two parts. */
    public void set(long millis, int nanos) {
        setChecked(millis, nanos);
    }

    /** Converts to a new absolute time on the clock; null means the real-time clock. */
    public abstract AbsoluteTime absolute(Clock clock);

    /** Converts to an absolute time on the clock, in {@code dest} unless that is null. */
    public abstract AbsoluteTime absolute(Clock clock, AbsoluteTime dest);

    /** Converts to a new relative time on the clock; null means the real-time clock. */
    public abstract RelativeTime relative(Clock clock);

    /** Converts to a relative time on the clock, in {@code dest} unless that is null. */
    public abstract RelativeTime relative(Clock clock, RelativeTime dest);

    /** Compares with a time of the same class and clock. */
    public int compareTo(HighResolutionTime time) {
        checkSameClass(time);
        checkSameClock(time);
        int order = Long.compare(millis, time.millis);
        return order != 0 ? order : Integer.compare(nanos, time.nanos);
    }

    @Override
    public int compareTo(Object object) {
        return compareTo((HighResolutionTime) object);
    }

    /** Tells whether the other time has the same class, value and clock. */
    public boolean equals(HighResolutionTime time) {
        return time != null
                && time.getClass() == getClass()
                && time.clock == clock
                && time.millis == millis
                && time.nanos == nanos;
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof HighResolutionTime time && equals(time);
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(millis) + nanos;
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    @Override
    public String toString() {
        return "(" + millis + " ms, " + nanos + " ns)";
    }

    /** Returns the instant of System.nanoTime that this time means, if it is used now. */
    abstract long toInstant();

    /** Returns the value in nanoseconds, or the nearest that a long can hold. */
    final long toNanos() {
        return saturatedNanos(millis, nanos);
    }

    final int signum() {
        return millis != 0 ? Long.signum(millis) : Integer.signum(nanos);
    }

    final void setClock(Clock clock) {
        this.clock = clock != null ? clock : Clock.getRealtimeClock();
    }

    /** Becomes a + b, on a's clock. Throws ArithmeticException, and changes nothing, on overflow. */
    final void setSum(HighResolutionTime a, long millis, long nanos) {
        normalize(Math.addExact(a.millis, millis), a.nanos + nanos);
        clock = a.clock;
    }

    /** Becomes a - b, on a's clock. Throws ArithmeticException, and changes nothing, on overflow. */
    final void setDifference(HighResolutionTime a, HighResolutionTime b) {
        normalize(Math.subtractExact(a.millis, b.millis), (long) a.nanos - b.nanos);
        clock = a.clock;
    }

    final void checkSameClock(HighResolutionTime time) {
        if (Checks.notNull(time, "time").clock != clock) {
            throw new IllegalArgumentException("the two times belong to different clocks");
        }
    }

    /** Checks a time to sleep or wait for. */
    static HighResolutionTime checkWait(HighResolutionTime time) {
        return Checks.notNegative(Checks.notNull(time, "time"), "time");
    }

    static long saturatedNanos(long millis, long nanos) {
        long limit = Long.MAX_VALUE / NANOS_PER_MILLI - 2;
        if (millis > limit || millis < -limit) {
            return millis > 0 ? Long.MAX_VALUE : -Long.MAX_VALUE;
        }
        return millis * NANOS_PER_MILLI + nanos;
    }

    /** Returns the instant of System.nanoTime that is so far from now. */
    static long instantIn(long delay) {
        long now = System.nanoTime();
        return delay > Long.MAX_VALUE - now ? Long.MAX_VALUE : now + delay;
    }

    private void checkSameClass(HighResolutionTime time) {
        if (Checks.notNull(time, "time").getClass() != getClass()) {
            throw new ClassCastException(
                    time.getClass().getName() + " is not a " + getClass().getName());
        }
    }

    private void setChecked(long millis, int nanos) {
        try {
            normalize(millis, nanos);
        } catch (ArithmeticException overflow) {
            throw new IllegalArgumentException("the milliseconds overflow a long");
        }
    }

    private void normalize(long rawMillis, long rawNanos) {
        long whole = Math.addExact(rawMillis, rawNanos / NANOS_PER_MILLI);
        int rest = (int) (rawNanos % NANOS_PER_MILLI);
        int borrow = whole > 0 && rest < 0 ? 1 : whole < 0 && rest > 0 ? -1 : 0;
        millis = whole - borrow;
        nanos = rest + borrow * NANOS_PER_MILLI;
    }
}
