/** Shows that long operations take time on the virtual clock, and that a thread runs meanwhile. */
public final class Preemption {
    private static volatile int releases;

    static {
        Watcher.start(() -> releases++);
    }

    private Preemption() {}

    /** Runs the operation once. It must be long enough to span two of the watcher's releases. */
    public static void watch(String name, Show.Action operation) throws Throwable {
        int before = releases;
        operation.run();
        System.out.println(name + (releases - before >= 2 ? ": interrupted" : ": not interrupted"));
    }
}
