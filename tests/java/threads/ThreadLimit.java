import java.util.concurrent.CountDownLatch;

/** Past 20,000 live threads a start throws, and the program goes on. */
// @collectors incremental
// @no-stress
// @expect the limit is named: true
// @expect nearly all were the program's: true
// @expect started after all
public class ThreadLimit {
    public static void main(String[] args) throws Exception {
        CountDownLatch end = new CountDownLatch(1);
        Runnable waiter = Threads.printingFailure("waiter", end::await);
        Thread last = null;
        int started = 0;
        try {
            for (; ; started++) {
                Thread thread = new Thread(waiter);
                thread.start();
                last = thread;
            }
        } catch (OutOfMemoryError refusal) {
            System.out.println("the limit is named: " + refusal.getMessage().contains("at most 20000 threads"));
        }
        System.out.println("nearly all were the program's: " + (started > 19_990 && started < 20_000));
        end.countDown();
        last.join();
        Threads.start("late", () -> System.out.println("started after all"));
    }
}
