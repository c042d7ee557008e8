import java.util.Random;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.Phaser;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.StampedLock;
import java.util.stream.IntStream;

/**
 * A plain thread and three real-time ones share each structure, and preempt each other at seeded
 * instants. None may spin for ever while it waits for a less urgent one.
 */
// @run --clock=virtual
// @collectors incremental
// @no-stress
// @repeatable
// @expect all finished
public class MixedPriorities extends Timeline {
    interface Step {
        void take(int who, int round) throws Exception;
    }

    static final int THREADS = 4;
    static volatile ConcurrentHashMap<Integer, Integer> map = new ConcurrentHashMap<>();
    static volatile FutureTask<Integer> future = new FutureTask<>(() -> 0);

    static Runnable player(int who, int rounds, Step step) {
        return Threads.printingFailure("player", () -> {
            Random random = new Random(who);
            for (int round = 0; round < rounds; round++) {
                if (who > 0) {
                    Thread.sleep(0, random.nextInt(600 * who * who));
                }
                step.take(who, round);
            }
        });
    }

    static void play(String name, int rounds, Step step) throws InterruptedException {
        Thread[] threads = new Thread[THREADS];
        for (int who = 0; who < THREADS; who++) {
            Runnable player = player(who, rounds, step);
            threads[who] = who == 0 ? new Thread(player) : thread(LOW + who, null, player::run);
        }
        start(TOP, null, () -> {
            for (Thread thread : threads) {
                thread.start();
            }
            for (Thread thread : threads) {
                thread.join(200);
                if (thread.isAlive()) {
                    System.out.println(name + " is stuck");
                    System.exit(1);
                }
            }
        }).join();
    }

    static void passThrough(BlockingQueue<Integer> queue) throws InterruptedException {
        play(queue.getClass().getName(), 1000, (who, round) -> {
            if (who % 2 == 1) {
                queue.offer(round, 500, TimeUnit.NANOSECONDS);
            } else {
                queue.poll(500, TimeUnit.NANOSECONDS);
            }
        });
    }

    public static void main(String[] args) throws Exception {
        play("map", 1000, (who, round) -> (who == 0 ? map = new ConcurrentHashMap<>() : map).put(round, round));
        play("future", 1000, (who, round) -> {
            FutureTask<Integer> task = who == 0 ? future = new FutureTask<>(() -> round) : future;
            task.run();
            task.get();
        });
        passThrough(new ArrayBlockingQueue<>(2));
        passThrough(new SynchronousQueue<>());
        passThrough(new LinkedTransferQueue<>());
        StampedLock lock = new StampedLock();
        play("stamped lock", 500, (who, round) -> lock.unlock(round % 2 == 0 ? lock.writeLock() : lock.readLock()));
        Phaser phaser = new Phaser(THREADS);
        play("phaser", 200, (who, round) -> phaser.arriveAndAwaitAdvance());
        CyclicBarrier barrier = new CyclicBarrier(THREADS);
        play("barrier", 200, (who, round) -> barrier.await(1, TimeUnit.DAYS));
        ExecutorService pool = Executors.newCachedThreadPool();
        play("pool", 200, (who, round) -> pool.submit(() -> round).get());
        pool.shutdown();
        play("parallel stream", 300, (who, round) -> IntStream.range(0, 50).parallel().sum());
        System.out.println("all finished");
    }
}
