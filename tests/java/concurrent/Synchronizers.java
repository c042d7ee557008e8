import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Exchanger;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.StampedLock;

/** The locks, latches and barriers of java.util.concurrent. */
public class Synchronizers {
    static int counter;

    static void excludes(String name, Show.Action lock, Show.Action unlock) throws Exception {
        counter = 0;
        Threads.together(4, () -> {
            for (int i = 0; i < 100; i++) {
                lock.run();
                int before = counter;
                Thread.yield();
                counter = before + 1;
                unlock.run();
            }
        });
        System.out.println(name + " " + counter);
    }

    static void excludes(String name, Lock lock) throws Exception {
        excludes(name, lock::lock, lock::unlock);
    }

    static void conditions() throws Exception {
        ReentrantLock lock = new ReentrantLock();
        Condition ready = lock.newCondition();
        Thread waiter = Threads.startUntil(Thread.State.WAITING, "waiter", () -> {
            lock.lock();
            ready.await();
            System.out.println("signalled, holding " + lock.getHoldCount());
            lock.unlock();
        });
        Show.value("blocker", () -> LockSupport.getBlocker(waiter) == ready);
        lock.lock();
        Show.value("timed await", () -> ready.await(1, TimeUnit.MILLISECONDS));
        Show.value("await until", () -> ready.awaitUntil(new java.util.Date(System.currentTimeMillis() + 2)));
        Threads.start("trier", () -> Show.value("tryLock", () -> lock.tryLock(1, TimeUnit.MILLISECONDS))).join();
        Thread entrant = Threads.startUntil(Thread.State.WAITING, "entrant", lock::lockInterruptibly);
        entrant.interrupt();
        entrant.join();
        ready.signal();
        lock.unlock();
        waiter.join();
    }

    static void meetings() throws Exception {
        counter = 0;
        CyclicBarrier barrier = new CyclicBarrier(3, () -> counter++);
        Phaser phaser = new Phaser(3);
        CountDownLatch latch = new CountDownLatch(3);
        Threads.together(3, () -> {
            for (int i = 0; i < 20; i++) {
                barrier.await();
                phaser.arriveAndAwaitAdvance();
            }
            latch.countDown();
            latch.await();
        });
        Show.numbers(counter, phaser.getPhase(), latch.getCount());
        Show.thrown("alone at the barrier", () -> barrier.await(1, TimeUnit.MILLISECONDS));
        Show.thrown("after that", barrier::await);
        Exchanger<String> exchanger = new Exchanger<>();
        Threads.start("partner", () -> exchanger.exchange(exchanger.exchange("first") + " returned"));
        Show.value("exchanged", () -> exchanger.exchange("mine") + ", " + exchanger.exchange(""));
    }

    public static void main(String[] args) throws Exception {
        excludes("reentrant", new ReentrantLock());
        excludes("fair", new ReentrantLock(true));
        excludes("write", new ReentrantReadWriteLock().writeLock());
        excludes("stamped", new StampedLock().asWriteLock());
        Semaphore semaphore = new Semaphore(1);
        excludes("semaphore", semaphore::acquire, semaphore::release);
        ReentrantReadWriteLock shared = new ReentrantReadWriteLock();
        Threads.together(3, shared.readLock()::lock);
        Show.value("readers", () -> shared.getReadLockCount() + " " + shared.writeLock().tryLock());
        conditions();
        meetings();
    }
}
