/** An uncaught exception goes to the thread's handler, else its group, else the default handler. */
// @stderr Exception in thread "unhandled" java.lang.IllegalStateException: unhandled
// @stderr java.lang.Error thrown from the UncaughtExceptionHandler in thread "failing handler"
public class UncaughtHandlers {
    static Thread.UncaughtExceptionHandler saying(String who) {
        return (thread, thrown) -> System.out.println(
                who + ": " + thrown + " on " + (thread == Thread.currentThread()) + " " + thread.isAlive());
    }

    static void fail(ThreadGroup group, String name, Thread.UncaughtExceptionHandler handler) throws Exception {
        Thread thread = new Thread(group, () -> {
            throw new IllegalStateException(name);
        }, name);
        thread.setUncaughtExceptionHandler(handler);
        thread.start();
        thread.join();
    }

    public static void main(String[] args) throws Exception {
        fail(null, "unhandled", null);
        fail(null, "failing handler", (thread, thrown) -> {
            throw new Error();
        });
        Thread.setDefaultUncaughtExceptionHandler(saying("default"));
        ThreadGroup group = new ThreadGroup("handling") {
            @Override
            public void uncaughtException(Thread thread, Throwable thrown) {
                saying("group").uncaughtException(thread, thrown);
            }
        };
        fail(group, "a", saying("own"));
        fail(new ThreadGroup(group, "below"), "b", null);
        fail(null, "c", null);
        Thread main = Thread.currentThread();
        Threads.start("survivor", () -> {
            main.join();
            System.out.println("the program goes on without main, which is " + main.getState());
        });
        throw new IllegalStateException("main");
    }
}
