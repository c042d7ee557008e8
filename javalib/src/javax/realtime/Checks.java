package javax.realtime;

/** Checks of arguments. RTSJ asks for IllegalArgumentException even where one is null. */
final class Checks {
    private Checks() {}

    static <T> T notNull(T argument, String name) {
        if (argument == null) {
            throw new IllegalArgumentException("the " + name + " is null");
        }
        return argument;
    }

    static RelativeTime positive(RelativeTime time, String name) {
        if (notNull(time, name).signum() <= 0) {
            throw new IllegalArgumentException("the " + name + " is not positive: " + time);
        }
        return time;
    }

    /** Accepts null. */
    static <T extends HighResolutionTime> T notNegative(T time, String name) {
        if (time instanceof RelativeTime && time.signum() < 0) {
            throw new IllegalArgumentException("the " + name + " is negative: " + time);
        }
        return time;
    }
}
