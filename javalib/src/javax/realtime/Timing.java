package javax.realtime;

/** The values that release parameters and processing groups have in common, with their rules. */
final class Timing {
    private static final RelativeTime NO_DEADLINE =
            new RelativeTime(Long.MAX_VALUE, HighResolutionTime.NANOS_PER_MILLI - 1);

    final TimeValue start = new TimeValue(null);

    /** The period or the minimum interarrival time; zero if there is neither. */
    final TimeValue interval = new TimeValue(null);

    final TimeValue cost = new TimeValue(null);
    AsyncEventHandler overrunHandler;
    AsyncEventHandler missHandler;

    /** Zero stands for the default. */
    private final TimeValue deadline = new TimeValue(null);

    Timing(RelativeTime cost, RelativeTime deadline, AsyncEventHandler overrunHandler, AsyncEventHandler missHandler) {
        setCost(cost);
        setDeadline(deadline);
        this.overrunHandler = overrunHandler;
        this.missHandler = missHandler;
    }

    Timing copy() {
        Timing copy = new Timing(cost.getRelative(), null, overrunHandler, missHandler);
        copy.start.set(start.get());
        copy.interval.set(interval.get());
        copy.deadline.set(deadline.get());
        return copy;
    }

    void setStart(HighResolutionTime time) {
        start.set(Checks.notNegative(time, "start"));
    }

    void setInterval(RelativeTime time, String name) {
        interval.set(checkInterval(time, name));
    }

    void setCost(RelativeTime time) {
        cost.set(Checks.notNegative(time, "cost"));
    }

    void setDeadline(RelativeTime time) {
        deadline.set(checkDeadline(time));
    }

    RelativeTime getDeadline() {
        if (deadline.toNanos() > 0) {
            return deadline.getRelative();
        }
        return interval.toNanos() > 0 ? interval.getRelative() : new RelativeTime(NO_DEADLINE);
    }

    long deadlineNanos() {
        return deadlineNanos(deadline.toNanos(), interval.toNanos());
    }

    static long deadlineNanos(long deadline, long interval) {
        if (deadline > 0) {
            return deadline;
        }
        return interval > 0 ? interval : Long.MAX_VALUE;
    }

    /** Returns 0 for null. */
    static long nanosOf(RelativeTime time) {
        return time == null ? 0 : time.interarrival().toNanos();
    }

    static RelativeTime checkInterval(RelativeTime time, String name) {
        return Checks.positive(Checks.notNull(time, name).interarrival(), name);
    }

    static RelativeTime checkDeadline(RelativeTime time) {
        return time == null ? null : Checks.positive(time, "deadline");
    }
}
