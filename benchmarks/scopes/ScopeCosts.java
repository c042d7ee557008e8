import javax.realtime.LTMemory;

/**
 * Prints the picoseconds of entering and leaving a scope, and of a checked store, at a depth of 1
 * and at the depth given. The two depths take turns, and each figure is the least of many rounds.
 */
public final class ScopeCosts {
    private static final int ROUNDS = 200;
    private static final int ENTRIES = 2_000;
    private static final int STORES = 20_000;
    private static final Runnable NOTHING = () -> {};

    private static final class Cell {
        Cell next;
    }

    private long entry = Long.MAX_VALUE;
    private long store = Long.MAX_VALUE;

    /** Goes down until a scope entered from here would be at `depth`. */
    private void descend(int depth, Cell outermost) {
        LTMemory scope = new LTMemory(4096);
        if (depth > 1) {
            scope.enter(() -> descend(depth - 1, outermost != null ? outermost : new Cell()));
            return;
        }
        long start = System.nanoTime();
        for (int i = 0; i < ENTRIES; i++) {
            scope.enter(NOTHING);
        }
        entry = Math.min(entry, (System.nanoTime() - start) * 1000 / ENTRIES);
        scope.enter(() -> timeStores(new Cell(), outermost != null ? outermost : new Cell()));
    }

    private void timeStores(Cell holder, Cell value) {
        long start = System.nanoTime();
        for (int i = 0; i < STORES; i += 4) {
            holder.next = value;
            holder.next = value;
            holder.next = value;
            holder.next = value;
        }
        store = Math.min(store, (System.nanoTime() - start) * 1000 / STORES);
    }

    public static void main(String[] args) {
        ScopeCosts shallow = new ScopeCosts();
        ScopeCosts deep = new ScopeCosts();
        for (int round = 0; round < ROUNDS; round++) {
            shallow.descend(1, null);
            deep.descend(Integer.parseInt(args[0]), null);
        }
        System.out.println(shallow.entry + " " + deep.entry + " " + shallow.store + " " + deep.store);
    }
}
