import java.util.concurrent.Callable;

/** Runs a call that blocks in one thread, and what releases it in another. */
public final class Background {
    /** Code that is given the blocked thread. */
    public interface Release {
        void run(Thread blocked) throws Exception;
    }

    private Background() {}

    /** Prints what the blocking call gives or throws. */
    public static void during(String label, Callable<?> blocking, Release release) throws Exception {
        Thread blocked = new Thread(() -> Show.value(label, blocking));
        blocked.start();
        Thread.sleep(20);
        release.run(blocked);
        blocked.join();
    }
}
