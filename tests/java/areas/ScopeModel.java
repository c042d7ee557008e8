import java.util.SplittableRandom;
import javax.realtime.IllegalAssignmentError;
import javax.realtime.LTMemory;
import javax.realtime.ScopedCycleException;
import javax.realtime.ScopedMemory;

/**
 * Threads make, enter and leave scopes at random, and store between them, beside a plain model:
 * parents in an array, and ancestry by walking it. They have one priority, so they switch only where
 * they yield. -Dseed and -Dtrials vary it.
 */
// @run --clock=virtual --scope-parent=entry -Dcreation=false
// @run --clock=virtual --scope-parent=creation -Dcreation=true
// @no-stress
// @expect done
public class ScopeModel extends Scopes {
    static final boolean CREATION = Boolean.getBoolean("creation");
    static final int ROOTS = 4;
    static final int MAX_SCOPES = 60;
    static final int MAX_DEPTH = 6;
    static final int NONE = -1;

    static final int[] PARENT = new int[MAX_SCOPES];
    static final int[] TASKS = new int[MAX_SCOPES];
    static final Known[] SHARED = new Known[ROOTS];
    static final SplittableRandom RANDOM = new SplittableRandom(Long.getLong("seed", 2006));

    static int scopes;
    static int allowedStores;
    static int refusedStores;
    static int refusedEntries;

    /** A scope, and its number in the model. */
    record Known(ScopedMemory area, int id) {}

    /** A scope's portal, with a scope that was made there. */
    static final class Contents {
        final Known scope;
        Known made;
        Contents slot;

        Contents(Known scope) {
            this.scope = scope;
        }
    }

    public static void main(String[] args) throws Exception {
        for (int trial = 0; trial < Integer.getInteger("trials", 60); trial++) {
            scopes = 0;
            for (int id = 0; id < ROOTS; id++) {
                SHARED[id] = make(NONE);
            }
            realtime(() -> {
                for (int threads = 1 + RANDOM.nextInt(4); threads > 0; threads--) {
                    start(20, null, () -> wander(null, null, 0));
                }
            });
            for (Known root : SHARED) {
                check(root.area().getReferenceCount() == 0 && root.area().memoryConsumed() == 0);
            }
        }
        check(allowedStores > 200 && refusedStores > 200);
        same(CREATION, refusedEntries == 0);
        System.out.println("done");
    }

    static Known make(int around) {
        PARENT[scopes] = around;
        return new Known(new LTMemory(4 << 20), scopes++);
    }

    static boolean isWithin(int inner, int outer) {
        int id = inner;
        while (id != NONE && id != outer) {
            id = PARENT[id];
        }
        return id == outer;
    }

    static boolean inUse(int scope) {
        for (int id = 0; id < scopes; id++) {
            if (TASKS[id] > 0 && isWithin(id, scope)) {
                return true;
            }
        }
        return false;
    }

    static boolean mayRefer(Contents holder, Contents value) {
        return value == null || isWithin(holder.scope.id(), value.scope.id());
    }

    /** `top` is in the current scope, and `outer` in one that it may refer to. */
    static void wander(Contents top, Contents outer, int depth) {
        for (int steps = 1 + RANDOM.nextInt(3); steps > 0 && depth < MAX_DEPTH; steps--) {
            if (RANDOM.nextBoolean()) {
                Thread.yield();
            }
            if (top != null && top.made == null && scopes < MAX_SCOPES) {
                top.made = make(top.scope.id());
            }
            Contents maker = RANDOM.nextBoolean() ? top : outer;
            boolean local = maker != null && maker.made != null && RANDOM.nextBoolean();
            visit(local ? maker.made : SHARED[RANDOM.nextInt(ROOTS)], top, outer, depth);
            for (Known root : SHARED) {
                check(inUse(root.id()) == root.area().getReferenceCount() > 0);
                check(TASKS[root.id()] == root.area().getTaskCount());
            }
        }
    }

    static void visit(Known next, Contents top, Contents outer, int depth) {
        int from = top != null ? top.scope.id() : NONE;
        boolean shared = inUse(next.id());
        boolean allowed = CREATION || !shared || PARENT[next.id()] == from;
        try {
            next.area().enter(() -> {
                check(allowed);
                PARENT[next.id()] = CREATION ? PARENT[next.id()] : from;
                TASKS[next.id()]++;
                inside(next, shared, top, outer, depth + 1);
                TASKS[next.id()]--;
            });
        } catch (ScopedCycleException refusal) {
            check(!allowed);
            refusedEntries++;
        }
    }

    static void inside(Known scope, boolean shared, Contents previous, Contents older, int depth) {
        Contents top = (Contents) scope.area().getPortal();
        check(shared == (top != null));
        if (top == null) {
            top = new Contents(scope);
            scope.area().setPortal(top);
        }
        check(top.scope == scope && (top.slot == null || areaOf(top.slot) == top.slot.scope.area()));
        storeBothWays(top, previous);
        storeBothWays(top, older);
        Contents outer = RANDOM.nextBoolean() ? previous : older;
        wander(top, mayRefer(top, outer) ? outer : null, depth);
    }

    static void storeBothWays(Contents one, Contents other) {
        if (other != null) {
            store(one, other);
            store(other, one);
        }
    }

    static void store(Contents holder, Contents value) {
        Contents before = holder.slot;
        try {
            holder.slot = value;
            check(mayRefer(holder, value));
            allowedStores++;
        } catch (IllegalAssignmentError refusal) {
            check(!mayRefer(holder, value) && holder.slot == before);
            refusedStores++;
        }
    }
}
