package javax.realtime;

/** What becomes of an arrival that is too early or finds the queue full, in the VM's order. */
enum ArrivalPolicy {
    SAVE,
    EXCEPT,
    IGNORE,
    REPLACE;

    /** RTSJ compares the names by identity. */
    static ArrivalPolicy named(String behavior) {
        if (behavior == SAVE.name()) {
            return SAVE;
        }
        if (behavior == EXCEPT.name()) {
            return EXCEPT;
        }
        if (behavior == IGNORE.name()) {
            return IGNORE;
        }
        if (behavior == REPLACE.name()) {
            return REPLACE;
        }
        throw new IllegalArgumentException("not one of the constants for a behavior: " + behavior);
    }
}
