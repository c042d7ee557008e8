import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/** A thread's attributes and states, from before its start to after its end. */
public class Lifecycle {
    static final Object LOCK = new Object();

    static void attributes() throws Exception {
        Thread main = Thread.currentThread();
        Show.value("main", () -> main + " " + main.isDaemon() + " " + main.getState() + " " + main.getId());
        Thread thread = new Thread(() -> System.out.println("in " + Thread.currentThread()));
        Show.value("new", () -> thread + " " + thread.getState() + " " + thread.isAlive());
        Show.value("loader", () -> thread.getContextClassLoader() == Lifecycle.class.getClassLoader());
        Show.thrown("priority 0", () -> thread.setPriority(0));
        Show.thrown("priority 11", () -> thread.setPriority(11));
        Show.thrown("no name", () -> thread.setName(null));
        thread.setPriority(7);
        thread.setName("renamed");
        thread.join();
        thread.start();
        thread.join();
        Show.value("ended", () -> thread + " " + thread.getState() + " " + thread.getThreadGroup());
        Show.value("no frames", () -> thread.getStackTrace().length);
        Show.thrown("second start", thread::start);
        Show.thrown("daemon while alive", () -> main.setDaemon(true));
        Show.thrown("negative sleep", () -> Thread.sleep(-1));
        Show.thrown("too many nanos", () -> Thread.sleep(0, 1_000_000));
        Show.thrown("negative join", () -> main.join(-1));
        main.join(1);
    }

    static void showState(String label, Thread.State state, Show.Action body) throws Exception {
        Thread thread = Threads.startUntil(state, label, body);
        Show.value(label, () -> state + " " + Arrays.stream(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("Lifecycle")));
        Show.value("listed", () -> Thread.getAllStackTraces().containsKey(thread));
        thread.interrupt();
        thread.join();
    }

    static void waitFor(long millis) throws InterruptedException {
        synchronized (LOCK) {
            LOCK.wait(millis);
        }
    }

    static void states() throws Exception {
        Thread main = Thread.currentThread();
        showState("sleep", Thread.State.TIMED_WAITING, () -> Thread.sleep(Long.MAX_VALUE));
        showState("wait", Thread.State.WAITING, () -> waitFor(0));
        showState("timed wait", Thread.State.TIMED_WAITING, () -> waitFor(Long.MAX_VALUE));
        showState("join", Thread.State.WAITING, () -> main.join());
        showState("timed join", Thread.State.TIMED_WAITING, () -> main.join(Long.MAX_VALUE));
        showState("park", Thread.State.WAITING, () -> LockSupport.park());
        showState("timed park", Thread.State.TIMED_WAITING, () -> LockSupport.parkNanos(Long.MAX_VALUE));
        Thread blocked;
        synchronized (LOCK) {
            blocked = Threads.startUntil(Thread.State.BLOCKED, "blocked", () -> waitFor(1));
        }
        blocked.join();
    }

    static void inheritance() throws Exception {
        ThreadLocal<String> own = ThreadLocal.withInitial(() -> "initial");
        InheritableThreadLocal<String> passed = new InheritableThreadLocal<>();
        own.set("main's");
        passed.set("main's");
        Runnable report = () -> {
            Thread self = Thread.currentThread();
            Show.value("child", () -> own.get() + " " + passed.get() + " " + self.isDaemon() + " " + self.getPriority());
        };
        Thread parent = new Thread(Threads.printingFailure("parent", () -> {
            Threads.start("child", report::run).join();
            Thread declining = new Thread(null, report, "declining", 0, false);
            declining.start();
            declining.join();
        }));
        parent.setDaemon(true);
        parent.setPriority(3);
        parent.start();
        parent.join();
    }

    static int depth(int levels) {
        return levels == 0 ? 0 : depth(levels - 1) + 1;
    }

    public static void main(String[] args) throws Exception {
        attributes();
        states();
        inheritance();
        Thread deep = new Thread(null, () -> System.out.println(depth(200_000)), "deep", 64 << 20);
        deep.start();
    }
}
