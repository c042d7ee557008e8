import javax.realtime.LTMemory;

/** Each error says what was stored where, names both areas, and gives the reason. */
// @collectors incremental
// @expect IllegalAssignmentError: cannot store a java.lang.StringBuilder in scope #1 (LTMemory of 32 KB) into static field Messages.cache in immortal memory: the reference would dangle once scope #1 is reclaimed, so nothing in the heap or in immortal memory may refer to a scoped object
// @expect IllegalAssignmentError: cannot store an int[] in scope #3 (LTMemory of 104 B) into element 2 of a java.lang.Object[] in the heap: the reference would dangle once scope #3 is reclaimed, so nothing in the heap or in immortal memory may refer to a scoped object
// @expect IllegalAssignmentError: cannot store a Scopes$Box in scope #2 (LTMemory of 16 KB, inside scope #1) into field value of a Scopes$Box in scope #1 (LTMemory of 32 KB): scope #2 is inside scope #1 and may be reclaimed first; a scoped object may refer only to its own scope and to those around it
// @expect ScopedCycleException: cannot enter scope #1 (LTMemory of 32 KB) from scope #2: it is already on the scope stack; use executeInArea to go back to it
// @expect InaccessibleAreaException: scope #1 (LTMemory of 32 KB) is not on the scope stack of thread "main"; enter it first
// @expect OutOfMemoryError: scope #3 (LTMemory of 104 B) is full: 216 bytes wanted, 104 of 104 left
// @expect ThrowBoundaryError: java.lang.IllegalStateException: stuck, thrown at Messages.giveUp(Messages.java), cannot leave scope #1 (LTMemory of 32 KB), where it was allocated
// @expect MemoryAccessError: no-heap thread "critical" cannot load a java.lang.Object[] in the heap from field value of a Scopes$Box in immortal memory: it may preempt the collector, so it must not handle heap references
// @expect MemoryAccessError: no-heap thread "critical" cannot overwrite a java.lang.Object[] in the heap held by field value of a Scopes$Box in immortal memory: it may preempt the collector, so it must not handle heap references
public class Messages extends Scopes {
    static final LTMemory OUTER = new LTMemory(32 * 1024);
    static final LTMemory INNER = new LTMemory(16 * 1024);
    static final LTMemory TINY = new LTMemory(100);
    static final Box BOX = new Box();
    static Object cache;

    public static void main(String[] args) throws Exception {
        Object[] inHeap = new Object[4];
        show(() -> OUTER.enter(() -> cache = new StringBuilder()));
        show(() -> TINY.enter(() -> inHeap[2] = new int[1]));
        show(() -> OUTER.enter(() -> {
            Box box = new Box();
            INNER.enter(() -> box.value = new Box());
        }));
        show(() -> OUTER.enter(() -> INNER.enter(() -> OUTER.enter(Box::new))));
        show(() -> OUTER.newArray(int.class, 1));
        show(() -> TINY.enter(() -> cache = new byte[200]));
        show(() -> OUTER.enter(Messages::giveUp));
        BOX.value = inHeap;
        noHeap(() -> show(() -> BOX.value.hashCode()));
        noHeap(() -> show(() -> BOX.value = null));
    }

    static void giveUp() {
        throw new IllegalStateException("stuck");
    }

    static void show(Show.Action action) {
        try {
            action.run();
        } catch (Throwable thrown) {
            System.out.println(thrown.getClass().getSimpleName() + ": " + thrown.getMessage()
                    .replaceAll(":\\d+", ""));
        }
    }
}
