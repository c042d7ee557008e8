package javax.realtime;

/** A time that was passed by value. It can be set from any memory area, as it allocates nothing. */
final class TimeValue {
    private boolean absolute;
    private long millis;
    private int nanos;
    private Clock clock;

    /** Null stands for a relative time of zero. */
    TimeValue(HighResolutionTime time) {
        set(time);
    }

    void set(HighResolutionTime time) {
        HighResolutionTime value =
                time instanceof RelativeTime relative ? relative.interarrival() : time;
        clock = value == null ? Clock.getRealtimeClock() : value.getClock();
        absolute = value instanceof AbsoluteTime;
        millis = value == null ? 0 : value.getMilliseconds();
        nanos = value == null ? 0 : value.getNanoseconds();
    }

    HighResolutionTime get() {
        return absolute ? new AbsoluteTime(millis, nanos, clock) : getRelative();
    }

    RelativeTime getRelative() {
        return new RelativeTime(millis, nanos, clock);
    }

    long toNanos() {
        return HighResolutionTime.saturatedNanos(millis, nanos);
    }

    /** Returns the instant of System.nanoTime that this time means, if it is used now. */
    long toInstant() {
        return absolute
                ? AbsoluteTime.instantOf(millis, nanos, clock)
                : HighResolutionTime.instantIn(toNanos());
    }
}
