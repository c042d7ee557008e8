import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;

/** The concurrent collections, each used by several threads. */
public class SharedCollections {
    static final int ITEMS = 200;

    static void passThrough(BlockingQueue<Integer> queue) throws Exception {
        LongAdder sum = new LongAdder();
        Thread producers = Threads.start("producers", () -> Threads.together(2, () -> {
            for (int i = 0; i < ITEMS; i++) {
                queue.put(i);
            }
        }));
        Threads.together(2, () -> {
            for (int i = 0; i < ITEMS; i++) {
                sum.add(queue.take());
            }
        });
        producers.join();
        Show.value(queue.getClass().getName(), () -> sum + " " + queue.poll(1, TimeUnit.MILLISECONDS));
    }

    static void fill(Collection<Integer> collection) throws Exception {
        Threads.together(3, () -> {
            for (int i = 0; i < ITEMS; i++) {
                collection.add(i);
                Thread.yield();
            }
        });
        collection.removeIf(item -> item % 2 == 0);
        Show.value(collection.getClass().getName(), () -> collection.stream().mapToInt(item -> item).sum());
    }

    static void count(Map<Integer, Integer> map) throws Exception {
        Threads.together(3, () -> {
            for (int i = 0; i < ITEMS; i++) {
                map.compute(i % 5, (key, count) -> {
                    Thread.yield();
                    return count == null ? 1 : count + 1;
                });
            }
        });
        System.out.println(map);
    }

    public static void main(String[] args) throws Exception {
        passThrough(new ArrayBlockingQueue<>(3));
        passThrough(new LinkedBlockingQueue<>(3));
        passThrough(new LinkedBlockingDeque<>(3));
        passThrough(new PriorityBlockingQueue<>());
        passThrough(new SynchronousQueue<>());
        passThrough(new SynchronousQueue<>(true));
        passThrough(new LinkedTransferQueue<>());
        fill(new ConcurrentLinkedQueue<>());
        fill(new ConcurrentLinkedDeque<>());
        fill(new ConcurrentSkipListSet<>());
        fill(new CopyOnWriteArrayList<>());
        fill(new CopyOnWriteArraySet<>());
        fill(ConcurrentHashMap.newKeySet());
        count(new ConcurrentHashMap<>());
        count(new ConcurrentSkipListMap<>());
    }
}
