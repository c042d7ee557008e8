import java.util.ArrayDeque;

/** Exclusion, re-entry, wait and notify, on locks that are thin and on ones that are not. */
// @no-stress
public class Monitors {
    static final Object LOCK = new Object();
    static long counter;

    static final class Buffer {
        private final ArrayDeque<Integer> items = new ArrayDeque<>();

        synchronized void put(int item) throws InterruptedException {
            while (items.size() == 2) {
                wait();
            }
            items.add(item);
            notifyAll();
        }

        synchronized int take() throws InterruptedException {
            while (items.isEmpty()) {
                wait();
            }
            notifyAll();
            return items.remove();
        }
    }

    static synchronized void addSlowly(long amount) {
        long before = counter;
        Thread.yield();
        counter = before + amount;
    }

    static void nest(int levels, Show.Action innermost) throws Throwable {
        synchronized (LOCK) {
            if (levels == 0) {
                innermost.run();
            } else {
                nest(levels - 1, innermost);
            }
        }
    }

    static void exclusion() throws Exception {
        Threads.together(5, () -> {
            for (int i = 0; i < 500; i++) {
                addSlowly(1);
            }
        });
        Buffer buffer = new Buffer();
        Thread producers = Threads.start("producers", () -> Threads.together(3, () -> {
            for (int i = 0; i < 300; i++) {
                buffer.put(i);
            }
        }));
        Threads.together(3, () -> {
            for (int i = 0; i < 300; i++) {
                addSlowly(buffer.take());
            }
        });
        producers.join();
        System.out.println("sum " + counter);
    }

    static void reentry() throws Throwable {
        int hash = LOCK.hashCode();
        for (int levels : new int[] {0, 126, 127, 128, 1000}) {
            Thread waiter = Threads.startUntil(Thread.State.WAITING, "waiter", () -> {
                nest(levels, LOCK::wait);
                Show.value("released " + levels, () -> !Thread.holdsLock(LOCK));
            });
            nest(levels, () -> {
                LOCK.notify();
                System.gc();
                Show.value("notified", waiter::getState);
            });
            waiter.join();
        }
        Show.value("same hash", () -> hash == LOCK.hashCode());
        Show.thrown("through frames", () -> nest(300, () -> "".charAt(0)));
        Show.value("unlocked by the exception", () -> !Thread.holdsLock(LOCK));
    }

    static void notifyWakesOne() throws Throwable {
        Thread first = Threads.startUntil(Thread.State.WAITING, "first", () -> nest(0, LOCK::wait));
        Thread second = Threads.startUntil(Thread.State.WAITING, "second", () -> nest(0, LOCK::wait));
        nest(0, LOCK::notify);
        first.join();
        Show.value("the other", second::getState);
        nest(0, LOCK::notifyAll);
        second.join();
    }

    public static void main(String[] args) throws Throwable {
        exclusion();
        reentry();
        notifyWakesOne();
        Show.value("wait without the lock", () -> {
            LOCK.wait();
            return null;
        });
        Show.thrown("notify without the lock", LOCK::notify);
        Show.thrown("notifyAll without the lock", LOCK::notifyAll);
        Show.thrown("negative wait", () -> nest(0, () -> LOCK.wait(-1)));
        Show.thrown("holdsLock(null)", () -> Thread.holdsLock(null));
        long start = System.nanoTime();
        nest(0, () -> LOCK.wait(2, 1));
        Show.value("a timed wait is not short", () -> System.nanoTime() - start >= 2_000_000);
    }
}
