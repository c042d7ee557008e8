import javax.realtime.LTMemory;

/** Each error says what was stored where, names both areas, and gives the reason. */
// @collectors incremental
// @expect ?
public class Messages extends Scopes {
    static final LTMemory OUTER = new LTMemory(32 * 1024);
    static final LTMemory INNER = new LTMemory(16 * 1024);
    static final LTMemory TINY = new LTMemory(100);
    static final Box BOX = new Box();
    static Object cache;

    public static void main(String[] args) throws Exception {
        Object[] inHeap = new Object[4];
        show(() -> OUTER.enter(() -> cache = new StringBuilder()));
        show(() -> OUTER.enter(() -> inHeap[2] = new int[1]));
        show(() -> OUTER.enter(() -> {
            Box box = new Box();
            INNER.enter(() -> box.value = new Box());
        }));
        show(() -> OUTER.enter(() -> INNER.enter(() -> OUTER.enter(Box::new))));
        show(() -> OUTER.newArray(int.class, 1));
        show(() -> TINY.enter(() -> cache = new byte[200]));
        show(() -> OUTER.enter(() -> {
            throw new IllegalStateException("stuck");
        }));
        BOX.value = inHeap;
        noHeap(() -> show(() -> BOX.value.hashCode()));
        noHeap(() -> show(() -> BOX.value = null));
    }

    static void show(Show.Action action) {
        try {
            action.run();
        } catch (Throwable thrown) {
            System.out.println(thrown.getClass().getSimpleName() + ": " + thrown.getMessage());
        }
    }
}
