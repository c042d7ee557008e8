/** Weak, soft and phantom references, their queues, and what the library builds on them. */
// @options -Xmx16m
import java.lang.ref.Cleaner;
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CountDownLatch;

public class ReferenceKinds {
    static void weak() throws InterruptedException {
        ReferenceQueue<Object> queue = new ReferenceQueue<>();
        Object kept = new Object();
        Reference<Object> alive = new WeakReference<>(kept, queue);
        Reference<Object> dead = new WeakReference<>(new Object(), queue);
        Reference<Object> unqueued = new WeakReference<>(new Object());
        System.gc();
        System.out.println("weak: " + (alive.get() == kept) + " " + dead.get() + " " + unqueued.get());
        System.out.println("queued: " + (queue.remove() == dead) + " " + queue.poll());
        System.out.println("by hand: " + alive.enqueue() + " " + alive.enqueue() + " " + alive.get()
                + " " + unqueued.enqueue() + " " + (queue.poll() == alive));
    }

    static void phantom() throws InterruptedException {
        ReferenceQueue<Object> queue = new ReferenceQueue<>();
        Object object = new Object();
        Reference<Object> phantom = new PhantomReference<>(object, queue);
        System.out.println("phantom: " + phantom.get() + " " + phantom.refersTo(object));
        object = null;
        System.gc();
        System.out.println("phantom: " + (queue.remove() == phantom) + " " + phantom.refersTo(null));
    }

    static void soft() {
        Reference<Object> small = new SoftReference<>(new Object());
        System.gc();
        System.out.println("soft, with room: " + (small.get() != null));
        List<Reference<Object>> cache = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            cache.add(new SoftReference<>(new byte[1 << 20]));
        }
        System.out.println("soft, without: " + cache.stream().anyMatch(entry -> entry.get() == null));
    }

    static void weakMap() throws InterruptedException {
        Map<Object, String> map = new WeakHashMap<>();
        Object key = new Object();
        map.put(key, "kept");
        map.put(new Object(), "dropped");
        System.gc();
        while (map.size() > 1) {
            Thread.sleep(1);
        }
        System.out.println("map: " + map.get(key));
    }

    static void cleaner() throws InterruptedException {
        CountDownLatch cleaned = new CountDownLatch(1);
        Cleaner.create().register(new Object(), cleaned::countDown);
        System.gc();
        cleaned.await();
        System.out.println("cleaned");
    }

    static void finaliserThread() throws InterruptedException {
        CountDownLatch finalised = new CountDownLatch(1);
        new Object() {
            @Override
            @SuppressWarnings("deprecation")
            protected void finalize() {
                Thread thread = Thread.currentThread();
                System.out.println(thread.getName() + ", daemon: " + thread.isDaemon());
                finalised.countDown();
            }
        }.hashCode();
        System.gc();
        finalised.await();
    }

    public static void main(String[] args) throws InterruptedException {
        weak();
        phantom();
        soft();
        weakMap();
        cleaner();
        finaliserThread();
    }
}
