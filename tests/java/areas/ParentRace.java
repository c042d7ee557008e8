import javax.realtime.LTMemory;
import javax.realtime.ScopedCycleException;

/** T1 enters A and B while T2 enters B and A. Only under the entry rule does their timing matter. */
// @run --clock=virtual --scope-parent=entry -Drefusals=3
// @run --clock=virtual --scope-parent=creation -Drefusals=0
// @expect done
public class ParentRace extends Scopes {
    static final LTMemory A = scope();
    static final LTMemory B = scope();
    static boolean refused;

    public static void main(String[] args) throws Exception {
        int refusals = 0;
        for (int delay : new int[] {0, 5, 15, 25, 40}) {
            refused = false;
            Thread first = start(20, null, () -> visit(A, B));
            Thread.sleep(delay);
            start(20, null, () -> visit(B, A)).join();
            first.join();
            refusals += refused ? 1 : 0;
        }
        same(Integer.getInteger("refusals"), refusals);
        System.out.println("done");
    }

    static void visit(LTMemory outer, LTMemory inner) {
        Runnable stay = logic(() -> Thread.sleep(10));
        try {
            outer.enter(() -> {
                stay.run();
                inner.enter(stay);
            });
        } catch (ScopedCycleException e) {
            refused = true;
        }
    }
}
