import rtjvm.ProcessorTime;

/** Plain threads share the processor in proportion to their priorities, and none starves. */
// @run --clock=virtual
// @no-stress
// @expect shares of 16: 1 5 10
// @expect a sleeper among them woke 100 times, all within 100 us
// @expect beside two threads that hand a lock to and fro, the lowest still runs
public class TimeSlicing {
    static volatile boolean stopped;

    static Thread start(int priority, Show.Action step) {
        Thread thread = new Thread(Threads.printingFailure("worker", () -> {
            while (!stopped) {
                step.run();
            }
        }));
        thread.setPriority(priority);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    static Thread hog(int priority) {
        return start(priority, () -> ProcessorTime.consume(100_000));
    }

    public static void main(String[] args) throws Exception {
        Thread[] hogs = {hog(1), hog(5), hog(10)};
        Thread.sleep(16_000);
        System.out.print("shares of 16:");
        for (Thread hog : hogs) {
            System.out.print(" " + Math.round(ProcessorTime.usedBy(hog) / 1e9));
        }
        System.out.println();

        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        int prompt = 0;
        for (int i = 0; i < 100; i++) {
            long due = System.nanoTime() + 3_000_000;
            Thread.sleep(3);
            prompt += System.nanoTime() - due < 100_000 ? 1 : 0;
        }
        System.out.println("a sleeper among them woke " + prompt + " times, all within 100 us");

        Object baton = new Object();
        Show.Action pass = () -> {
            synchronized (baton) {
                ProcessorTime.consume(10_000);
                baton.notify();
                baton.wait();
            }
        };
        start(10, pass);
        start(10, pass);
        long before = ProcessorTime.usedBy(hogs[0]);
        Thread.sleep(500);
        if (ProcessorTime.usedBy(hogs[0]) - before > 2_000_000) {
            System.out.println("beside two threads that hand a lock to and fro, the lowest still runs");
        }
    }
}
