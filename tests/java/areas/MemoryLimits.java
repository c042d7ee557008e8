import javax.realtime.MemoryArea;
import javax.realtime.MemoryParameters;
import javax.realtime.RealtimeThread;

/** MemoryParameters are enforced for each thread. */
// @run --clock=virtual
// @no-stress
// @expect done
public class MemoryLimits extends Scopes {
    static final long NONE = MemoryParameters.NO_MAX;
    static int made;

    public static void main(String[] args) throws Exception {
        MemoryParameters inArea = new MemoryParameters(10_500, NONE);
        for (int thread = 0; thread < 2; thread++) {
            run(inArea, scope(), MemoryLimits::allocateAll);
            same(10, made);
        }
        check(!inArea.setMaxMemoryAreaIfFeasible(5000) && inArea.setMaxMemoryAreaIfFeasible(20_900));
        run(inArea, scope(), MemoryLimits::allocateAll);
        same(20, made);

        Runnable allocateAll = MemoryLimits::allocateAll;
        run(new MemoryParameters(NONE, 3500), null, () -> IMMORTAL.enter(allocateAll));
        same(3, made);
        run(new MemoryParameters(NONE, 0), null, () -> IMMORTAL.executeInArea(allocateAll));
        same(0, made);
        run(new MemoryParameters(NONE, NONE, 0), null, allocateAll);
        same(0, made);

        // Five seconds' worth, of which the first second's may be taken at once.
        long start = System.nanoTime();
        run(new MemoryParameters(NONE, NONE, 20_400), null, allocateAll);
        same(100, made);
        same(4L, Math.round((System.nanoTime() - start) / 1e9));
        refused(IllegalArgumentException.class, () -> new MemoryParameters(-2, 0));
        System.out.println("done");
    }

    static void run(MemoryParameters limits, MemoryArea area, Runnable logic) throws Exception {
        made = -1;
        Thread thread = new RealtimeThread(null, null, limits, area, null, logic);
        thread.start();
        thread.join();
    }

    static void allocateAll() {
        try {
            for (made = 0; made < 100; made++) {
                (new byte[1000])[0] = 1;
            }
        } catch (OutOfMemoryError limit) {
            // The count says where the limit was.
        }
    }
}
