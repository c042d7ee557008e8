import java.lang.ref.WeakReference;

/** Makes the collector run by allocating, as a program would. */
public final class Garbage {
    private static Object latest;

    private Garbage() {}

    /** Allocates and drops an array. */
    public static void make(int bytes) {
        latest = new byte[bytes];
    }

    /** Allocates until a cycle that started after the call has finished marking. */
    public static void untilCollected(int bytes, Runnable meanwhile) {
        WeakReference<Object> canary = new WeakReference<>(new Object());
        while (!canary.refersTo(null)) {
            make(bytes);
            meanwhile.run();
        }
    }
}
