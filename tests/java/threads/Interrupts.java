import java.util.concurrent.locks.LockSupport;

/** What an interrupt does to each kind of wait, and to the status. */
public class Interrupts {
    static final Object LOCK = new Object();

    static void waitOnLock() throws InterruptedException {
        synchronized (LOCK) {
            try {
                LOCK.wait();
            } finally {
                Show.value("holds the lock again", () -> Thread.holdsLock(LOCK));
            }
        }
    }

    static void attempt(String label, Show.Action wait) {
        try {
            wait.run();
            System.out.println(label + " returned");
        } catch (Throwable thrown) {
            System.out.println(label + " threw " + thrown);
        }
        Show.value("status", Thread::interrupted);
    }

    static void interruptBeforeAndDuring(String label, Thread.State state, Show.Action wait) throws Exception {
        Threads.start(label, () -> {
            Thread.currentThread().interrupt();
            attempt("early " + label, wait);
        }).join();
        Thread thread = Threads.startUntil(state, label, () -> attempt(label, wait));
        thread.interrupt();
        thread.join();
    }

    public static void main(String[] args) throws Exception {
        Thread main = Thread.currentThread();
        interruptBeforeAndDuring("sleep", Thread.State.TIMED_WAITING, () -> Thread.sleep(100_000));
        interruptBeforeAndDuring("wait", Thread.State.WAITING, Interrupts::waitOnLock);
        interruptBeforeAndDuring("join", Thread.State.WAITING, main::join);
        interruptBeforeAndDuring("park", Thread.State.WAITING, LockSupport::park);

        main.interrupt();
        attempt("sleep of nothing", () -> Thread.sleep(0));

        main.interrupt();
        try {
            Thread.sleep(1);
        } catch (InterruptedException interrupted) {
            System.out.println("thrown in " + interrupted.getStackTrace()[0].getMethodName());
        }

        Thread entrant;
        synchronized (LOCK) {
            entrant = Threads.startUntil(Thread.State.BLOCKED, "entrant", () -> {
                synchronized (LOCK) {
                    Show.value("entered, interrupted", Thread.currentThread()::isInterrupted);
                }
            });
            entrant.interrupt();
            Thread.sleep(1);
            Show.value("still", entrant::getState);
        }
        entrant.join();
        Show.value("the status outlasts the thread", entrant::isInterrupted);

        Thread unstarted = new Thread(() -> Show.value("from before the start", Thread::interrupted));
        unstarted.interrupt();
        unstarted.start();
        unstarted.join();

        Thread spinner = Threads.start("spinner", () -> {
            while (!Thread.currentThread().isInterrupted()) {
                continue;
            }
            System.out.println("the spinner saw it");
        });
        Thread.sleep(1);
        spinner.interrupt();
        spinner.join();

        LockSupport.unpark(main);
        LockSupport.park();
        System.out.println("a permit ends a later park");
    }
}
