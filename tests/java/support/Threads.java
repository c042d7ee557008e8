/** Starts plain threads and waits for them, without sleeping for a guessed time. */
public final class Threads {
    private Threads() {}

    /** Starts a thread that prints whatever its body throws. */
    public static Thread start(String name, Show.Action body) {
        Thread thread = new Thread(printingFailure(name, body), name);
        thread.start();
        return thread;
    }

    /** Starts a thread, and returns once it has blocked in the given state. */
    public static Thread startUntil(Thread.State state, String name, Show.Action body) {
        Thread thread = start(name, body);
        await(thread, state);
        return thread;
    }

    public static void await(Thread thread, Thread.State state) {
        while (thread.getState() != state) {
            Thread.yield();
        }
    }

    /** Runs the body on that many threads at once, to their end. */
    public static void together(int count, Show.Action body) throws InterruptedException {
        Thread[] threads = new Thread[count];
        for (int i = 0; i < count; i++) {
            threads[i] = start("worker", body);
        }
        for (Thread thread : threads) {
            thread.join();
        }
    }

    public static Runnable printingFailure(String name, Show.Action body) {
        return () -> {
            try {
                body.run();
            } catch (Throwable thrown) {
                System.out.println(name + ": " + thrown);
            }
        };
    }
}
