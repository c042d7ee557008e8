import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import javax.realtime.AsyncEvent;
import javax.realtime.AsyncEventHandler;
import javax.realtime.POSIXSignalHandler;
import javax.realtime.PeriodicParameters;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;
import javax.realtime.RelativeTime;
import rtjvm.ProcessorTime;

/** The program that these tests watch from outside. It prints "ready" when it awaits a signal. */
public final class Subject {
    private static Object garbage;

    private Subject() {}

    public static void main(String[] args) throws Exception {
        switch (args[0]) {
            case "hook" -> awaitSignal(() -> System.out.println("hook"));
            case "stuck-hook" -> awaitSignal(Subject::readyForEver);
            case "spin" -> new RealtimeThread(null, null, null, null, null, Subject::spin).start();
            case "deadlock" -> deadlock();
            case "handlers" -> handleSignals();
            case "status" -> System.out.print(Files.readString(Path.of("/proc/self", args[1])));
            case "tasks" -> runTasks(args[1]);
            default -> throw new IllegalArgumentException(args[0]);
        }
    }

    private static void readyForEver() {
        System.out.println("ready");
        new java.util.concurrent.Semaphore(0).acquireUninterruptibly();
    }

    private static void awaitSignal(Runnable hook) {
        Runtime.getRuntime().addShutdownHook(new Thread(hook));
        readyForEver();
    }

    private static void spin() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook")));
        System.out.println("ready");
        while (true) {
            garbage = null;
        }
    }

    private static void deadlock() {
        StringBuilder first = new StringBuilder();
        Object second = new Object();
        Runnable opposite = () -> {
            synchronized (second) {
                synchronized (first) {
                    garbage = first;
                }
            }
        };
        Thread urgent = new RealtimeThread(new PriorityParameters(33), null, null, null, null, opposite);
        urgent.setName("urgent");
        synchronized (first) {
            urgent.start();
            System.out.println("ready");
            synchronized (second) {
                garbage = second;
            }
        }
    }

    private static void handleSignals() throws InterruptedException {
        CountDownLatch handled = new CountDownLatch(2);
        AsyncEventHandler once = new AsyncEventHandler() {
            @Override
            public void handleAsyncEvent() {
                System.out.println("handled");
                handled.countDown();
            }
        };
        AsyncEvent happening = new AsyncEvent();
        happening.addHandler(once);
        happening.bindTo("SIGUSR1");
        POSIXSignalHandler.addHandler(POSIXSignalHandler.SIGINT, once);
        System.out.println("ready");
        handled.await();
        POSIXSignalHandler.removeHandler(POSIXSignalHandler.SIGINT, once);
        readyForEver();
    }

    /** Five periods of 10 ms, of which the third takes 12 ms, beside a thread that makes garbage. */
    private static void runTasks(String ending) throws InterruptedException {
        Runnable logic = () -> {
            for (long millis : new long[] {1, 1, 12, 1}) {
                ProcessorTime.consume(millis * 1_000_000);
                while (!RealtimeThread.waitForNextPeriod()) {
                    continue;
                }
            }
        };
        PeriodicParameters release = new PeriodicParameters(new RelativeTime(10, 0));
        Thread task = new RealtimeThread(new PriorityParameters(33), release, null, null, null, logic);
        task.setName("\"</script>\\\n\u00e9\ud83d\ude00");
        task.start();
        for (int i = 0; i < 20_000; i++) {
            garbage = new int[20];
        }
        task.join();
        Thread.currentThread().setName("half \ud83d");
        switch (ending) {
            case "exit" -> System.exit(3);
            case "halt" -> Runtime.getRuntime().halt(4);
            case "throw" -> throw new IllegalStateException();
            case "signal" -> readyForEver();
            default -> System.out.println("returning");
        }
    }
}
