import java.util.ArrayList;
import java.util.List;
import javax.realtime.HeapMemory;
import javax.realtime.InaccessibleAreaException;
import javax.realtime.LTMemory;
import javax.realtime.MemoryArea;
import javax.realtime.RealtimeThread;
import javax.realtime.RelativeTime;
import javax.realtime.ResourceLimitError;
import javax.realtime.ScopedCycleException;

/** Scope stacks, their inheritance, the single parent rule and the limit on depth. */
// @run --clock=virtual
// @expect done
public class ScopeStacks extends Scopes {
    static final MemoryArea HEAP = HeapMemory.instance();
    static final LTMemory A = scope();
    static final LTMemory B = scope();
    static final LTMemory C = scope();
    static int depth;

    public static void main(String[] args) throws Exception {
        realtime(() -> {
            switching();
            inheritance();
            singleParent();
            refused(ResourceLimitError.class, ScopeStacks::nest, "1024");
            same(1024, depth);
        });
        System.out.println("done");
    }

    static void stackIs(MemoryArea... expected) {
        List<MemoryArea> stack = new ArrayList<>();
        for (int i = 0; i < RealtimeThread.getMemoryAreaStackDepth(); i++) {
            stack.add(RealtimeThread.getOuterMemoryArea(i));
        }
        same(List.of(expected), stack);
        same(null, RealtimeThread.getOuterMemoryArea(expected.length));
        same(null, RealtimeThread.getOuterMemoryArea(-1));
    }

    static void switching() {
        in(A, () -> in(IMMORTAL, () -> in(B, () -> {
            stackIs(HEAP, A, IMMORTAL, B);
            A.executeInArea(() -> {
                stackIs(HEAP, A);
                refused(InaccessibleAreaException.class, () -> B.executeInArea(Box::new));
                in(C, () -> stackIs(HEAP, A, C));
            });
            IMMORTAL.executeInArea(() -> {
                stackIs(IMMORTAL);
                refused(IllegalStateException.class, RealtimeThread::getInitialMemoryAreaIndex);
                refused(InaccessibleAreaException.class, () -> A.newArray(int.class, 1));
            });
            stackIs(HEAP, A, IMMORTAL, B);
        })));
        stackIs(HEAP);
    }

    static void inheritance() throws InterruptedException {
        in(A, () -> {
            start(30, null, () -> {
                stackIs(HEAP, A);
                same(1, RealtimeThread.getInitialMemoryAreaIndex());
            }).join();
            start(30, B, () -> {
                stackIs(HEAP, A, B);
                same(B, RealtimeThread.currentRealtimeThread().getMemoryArea());
            }).join();
            in(IMMORTAL, () -> start(30, B, () -> stackIs(IMMORTAL, B)).join());
            // A thread keeps its creator's scopes in use after the creator has left them.
            int[] kept = {42};
            start(15, B, () -> same(42, kept[0]));
        });
        check(A.getReferenceCount() > 0 && A.memoryConsumed() > 0);
        A.join();
        same(0L, A.memoryConsumed() + B.memoryConsumed());
    }

    static void singleParent() throws InterruptedException {
        in(A, () -> in(B, () -> {
            refused(ScopedCycleException.class, () -> A.enter(Box::new), "already on the scope stack");
            refused(ScopedCycleException.class, () -> B.enter(Box::new));
        }));
        Thread holder = start(30, A, () -> in(B, () -> RealtimeThread.sleep(new RelativeTime(5, 0))));
        refused(ScopedCycleException.class, () -> B.enter(Box::new), "single parent");
        refused(ScopedCycleException.class, () -> start(30, B, Box::new));
        in(C, () -> refused(ScopedCycleException.class, () -> A.enter(Box::new)));
        in(A, () -> in(HEAP, () -> in(B, Box::new)));
        holder.join();
        // The parent is forgotten with the last user.
        in(B, () -> in(A, () -> stackIs(HEAP, B, A)));
        same(0, A.getReferenceCount() + B.getReferenceCount() + C.getReferenceCount());
    }

    static void nest() {
        new LTMemory(128).enter(() -> {
            depth++;
            nest();
        });
    }
}
