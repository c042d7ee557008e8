/**
 * On each input that breaks other real-time collectors, no pause passes the quantum by more than
 * the overshoot, and the bound is the same at ten times the size. A unit of work is 2 ns. The sizes
 * are percentages of those in docs/bounds.md; {@code --flags=-Dscale=10} multiplies them.
 */
// @collectors incremental concurrent-copy
// @no-stress
// @options --clock=virtual -Xss16m
// @run -Dinput=references -Dpercent=1
// @run -Dinput=references -Dpercent=10
// @run -Dinput=references -Dpercent=1 --barrier=steele
// @run -Dinput=primitives -Dpercent=1
// @run -Dinput=primitives -Dpercent=10
// @run -Dinput=list -Dpercent=1
// @run -Dinput=list -Dpercent=10
// @run -Dinput=stack -Dpercent=1
// @run -Dinput=stack -Dpercent=10
// @run -Dinput=threads -Dpercent=1
// @run -Dinput=threads -Dpercent=10
// @run -Dinput=weak -Dpercent=1
// @run -Dinput=weak -Dpercent=10
// @run -Dinput=finalisable -Dpercent=1
// @run -Dinput=finalisable -Dpercent=10
// @run -Dinput=immortal -Dpercent=1
// @run -Dinput=immortal -Dpercent=10
// @run -Dinput=scopes -Dpercent=1
// @run -Dinput=scopes -Dpercent=10
// @stat gc.cycles >= 1
// @stat gc.forced_completions == 0
// @stat gc.pause_ns.max <= 60000
// @stat threads.watcher.max_release_latency_ns <= 20000
// @stat threads.watcher.deadline_misses == 0
// @expect intact
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;

public class BoundedSteps {
    record Node(Node next) {}

    static final class Mortal {
        static int finalised;

        @Override
        @SuppressWarnings("deprecation")
        protected void finalize() {
            finalised++;
        }
    }

    static int writes;

    public static void main(String[] args) throws InterruptedException {
        Watcher.start(() -> {});
        int percent = Integer.getInteger("percent") * Integer.getInteger("scale", 1);
        boolean intact = switch (System.getProperty("input")) {
            case "references" -> referenceArray(percent * 262_144);
            case "primitives" -> primitiveArray(percent * 131_072);
            case "list" -> list(percent * 100_000);
            case "stack" -> deepStack(percent * 1_000);
            case "threads" -> threads(percent * 20);
            case "weak" -> weakReferences(percent * 10_000);
            case "finalisable" -> finalisable(percent * 10_000);
            case "immortal" -> immortalData(percent * 1_024);
            case "scopes" -> scopes(percent * 1_000);
            default -> false;
        };
        System.out.println(intact ? "intact" : "damaged");
    }

    /** One whole cycle, sweep included, with the action going on throughout. */
    static void collect(Runnable meanwhile) {
        Garbage.untilCollected(2000, meanwhile);
        Garbage.untilCollected(2000, meanwhile);
    }

    static int scattered(int index, int length) {
        return (int) (index * 7919L % length);
    }

    static boolean referenceArray(int length) {
        Integer[] array = new Integer[length];
        collect(() -> array[scattered(writes, length)] = writes++);
        for (int i = 0; i < writes; i++) {
            if (array[scattered(i, length)] != i) {
                return false;
            }
        }
        return true;
    }

    static boolean primitiveArray(int length) {
        long[] array = new long[length];
        collect(() -> array[scattered(writes, length)] = ++writes);
        for (int i = 0; i < writes; i++) {
            if (array[scattered(i, length)] != i + 1) {
                return false;
            }
        }
        return true;
    }

    static boolean list(int length) {
        Node list = null;
        for (int i = 0; i < length; i++) {
            list = new Node(list);
        }
        collect(() -> {});
        for (; list != null; list = list.next) {
            length--;
        }
        return length == 0;
    }

    /** Allocates on the way back too, so that the thread returns into frames still to be scanned. */
    static boolean deepStack(int depth) {
        if (depth == 0) {
            collect(() -> {});
            return true;
        }
        int[] own = {depth};
        boolean intact = deepStack(depth - 1);
        Garbage.make(1000);
        return intact && own[0] == depth;
    }

    static boolean threads(int count) throws InterruptedException {
        Thread[] threads = new Thread[count];
        for (int i = 0; i < count; i++) {
            threads[i] = new Thread(() -> {
                int[] own = {1};
                LockSupport.park();
                writes += own[0];
            });
            threads[i].start();
        }
        collect(() -> {});
        for (Thread thread : threads) {
            LockSupport.unpark(thread);
            thread.join();
        }
        return writes == count;
    }

    static boolean weakReferences(int count) throws InterruptedException {
        ReferenceQueue<Object> queue = new ReferenceQueue<>();
        Object[] referents = new Object[count];
        WeakReference<?>[] references = new WeakReference<?>[count];
        for (int i = 0; i < count; i++) {
            referents[i] = new Object();
            references[i] = new WeakReference<>(referents[i], queue);
        }
        Arrays.fill(referents, 1, count, null);
        collect(() -> {});
        for (int i = 1; i < count; i++) {
            queue.remove();
        }
        return queue.poll() == null && references[0].get() == referents[0];
    }

    static boolean finalisable(int count) {
        Mortal[] mortals = new Mortal[count];
        Arrays.setAll(mortals, i -> new Mortal());
        Arrays.fill(mortals, null);
        collect(() -> {});
        System.runFinalization();
        return Mortal.finalised == count;
    }

    /** Each kilobyte of immortal data holds the only reference to a heap object. */
    static boolean immortalData(int count) {
        Object[][] rows = new Object[count][];
        ImmortalMemory.instance().executeInArea(() -> Arrays.setAll(rows, i -> new Object[256]));
        for (int i = 0; i < count; i++) {
            rows[i][i % 256] = new int[] {i};
        }
        collect(() -> {});
        return ((int[]) rows[count - 1][(count - 1) % 256])[0] == count - 1;
    }

    /** A scope full of references to the heap is reclaimed again and again. */
    static boolean scopes(int slots) {
        LTMemory scope = new LTMemory(4L * slots + 1024);
        int[] shared = {0};
        Runnable fill = () -> {
            int[][] holders = new int[slots][];
            Arrays.fill(holders, shared);
            holders[slots / 2][0]++;
        };
        collect(() -> {
            if (++writes % 64 == 0) {
                scope.enter(fill);
            }
        });
        return shared[0] == writes / 64;
    }
}
