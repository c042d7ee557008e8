/** Hooks run after the last user thread; a daemon holds nothing up, even one that spins. */
public class HooksAtEnd {
    public static void main(String[] args) {
        Runtime runtime = Runtime.getRuntime();
        Thread hook = new Thread(() -> {
            System.out.println("hook");
            Show.thrown("adding one now", () -> runtime.addShutdownHook(new Thread()));
        });
        Thread removed = new Thread(() -> System.out.println("removed hook"));
        runtime.addShutdownHook(hook);
        runtime.addShutdownHook(removed);
        Show.thrown("twice", () -> runtime.addShutdownHook(hook));
        Show.value("removed", () -> runtime.removeShutdownHook(removed));
        Thread daemon = new Thread(() -> {
            while (true) {
                continue;
            }
        });
        daemon.setDaemon(true);
        daemon.start();
        Thread main = Thread.currentThread();
        Threads.start("last", () -> {
            main.join();
            Thread.sleep(2);
            System.out.println("last user thread");
        });
    }
}
