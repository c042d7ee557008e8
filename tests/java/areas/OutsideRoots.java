import java.lang.ref.WeakReference;
import javax.realtime.HeapMemory;
import javax.realtime.LTMemory;

/** Immortal and scoped objects keep heap objects alive, and a reclaimed scope no longer does. */
// @options -Xmx1m
// @expect done
public class OutsideRoots extends Scopes {
    static WeakReference<Object> watch;

    public static void main(String[] args) throws Exception {
        LTMemory scope = scope();
        for (int round = 0; round < 3; round++) {
            in(scope, () -> {
                Object[] scoped = new Object[50];
                Object[] immortal = (Object[]) IMMORTAL.newArray(Object.class, 50);
                HeapMemory.instance().executeInArea(() -> {
                    for (int i = 0; i < 50; i++) {
                        scoped[i] = new int[] {i};
                        immortal[i] = new int[] {-i};
                    }
                    watch = new WeakReference<>(scoped[0]);
                    for (int i = 0; i < 300; i++) {
                        java.util.Arrays.fill(new int[2000], 0, 8, 99);
                    }
                    System.gc();
                });
                for (int i = 0; i < 50; i++) {
                    check(((int[]) scoped[i])[0] == i && ((int[]) immortal[i])[0] == -i);
                }
                check(watch.refersTo(scoped[0]));
            });
            System.gc();
            check(watch.refersTo(null));
        }
        System.out.println("done");
    }
}
