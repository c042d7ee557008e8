package jdk.internal.perf;

/** Counters for HotSpot's monitoring tools, which cannot attach to rtjvm: they count nothing. */
public final class PerfCounter {
    private static final PerfCounter UNREAD = new PerfCounter();

    private PerfCounter() {}

    /** A counter of that name. */
    public static PerfCounter newPerfCounter(String name) {
        return UNREAD;
    }

    /** A counter of the time spent reading classes. */
    public static PerfCounter getReadClassBytesTime() {
        return UNREAD;
    }

    /** A counter of opened zip files. */
    public static PerfCounter getZipFileCount() {
        return UNREAD;
    }

    /** A counter of the time spent opening zip files. */
    public static PerfCounter getZipFileOpenTime() {
        return UNREAD;
    }

    /** Adds an amount. */
    public void add(long amount) {}

    /** Adds one. */
    public void increment() {}

    /** Adds the time since a reading of System.nanoTime. */
    public void addElapsedTimeFrom(long start) {}
}
