import javax.realtime.HeapMemory;

/** --immortal-size fixes immortal memory, and --static-init says who fills it. */
// @run --immortal-size=1m --static-init=immortal -Dheap=false
// @run --immortal-size=1m --static-init=heap -Dheap=true
// @expect done
public class ImmortalLimits extends Scopes {
    static final Object MADE = new Object();

    public static void main(String[] args) {
        same(Boolean.getBoolean("heap") ? HeapMemory.instance() : IMMORTAL, areaOf(MADE));
        same(1L << 20, IMMORTAL.size());
        refused(OutOfMemoryError.class, () -> IMMORTAL.newArray(byte.class, 1 << 20), "raise --immortal-size");
        long before = IMMORTAL.memoryRemaining();
        IMMORTAL.newArray(byte.class, 1 << 19);
        check(before - IMMORTAL.memoryRemaining() >= 1 << 19);
        System.out.println("done");
    }
}
