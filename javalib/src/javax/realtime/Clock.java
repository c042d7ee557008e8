package javax.realtime;

/** A source of time. */
public abstract class Clock {
    /** For subclasses. */
    public Clock() {}

    /** Returns the clock that the scheduler follows. It counts from 1970 and never jumps. */
    public static Clock getRealtimeClock() {
        return RealtimeClock.INSTANCE;
    }

    /** Returns the present. */
    public abstract AbsoluteTime getTime();

    /** Puts the present in {@code dest}, and returns that. */
    public abstract AbsoluteTime getTime(AbsoluteTime dest);

    /** Returns the time between ticks. */
    public abstract RelativeTime getResolution();

    /** Sets the time between ticks, if the clock allows that. */
    public abstract void setResolution(RelativeTime resolution);

    /** Returns how long after 1970 this clock's epoch is. */
    public abstract RelativeTime getEpochOffset();

    /** Tells whether an argument stands for the real-time clock, as null does. */
    static boolean isRealtime(Clock clock) {
        return clock == null || clock == RealtimeClock.INSTANCE;
    }
}
