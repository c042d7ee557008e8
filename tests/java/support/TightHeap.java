import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.function.Supplier;

/** Sizes a test's live data to the most that the collector promises to keep up with. */
public final class TightHeap {
    private TightHeap() {}

    /** Two thirds of the heap, or a third of a copying one, less what is live already. */
    public static int liveBytes() {
        boolean copies = ManagementFactory.getGarbageCollectorMXBeans().get(0).getName().endsWith("copy");
        return (int) (Runtime.getRuntime().maxMemory() / 3 * (copies ? 1 : 2) - usedAfterCollecting());
    }

    /** What the objects that the supplier makes take of the heap. */
    public static int sizeOf(Supplier<Object> maker) {
        Object first = maker.get();
        long before = usedAfterCollecting();
        Object second = maker.get();
        long size = usedAfterCollecting() - before;
        Reference.reachabilityFence(first);
        Reference.reachabilityFence(second);
        return (int) size;
    }

    public static long usedAfterCollecting() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
