import javax.realtime.IllegalAssignmentError;
import javax.realtime.LTMemory;
import javax.realtime.ScopedMemory;

/**
 * The four figures of Higuera-Toledano's paper on the parent rule. T1 and T2 take their steps at set
 * milliseconds of the virtual clock.
 */
// @run --scope-parent=creation --clock=virtual --virtual-bytecode=0.001ns
// @expect done
public class CreationRule extends Scopes {
    static final LTMemory A = scope();
    static long origin;

    public static void main(String[] args) throws Exception {
        for (Show.Action figure : new Show.Action[] {
            CreationRule::figure1, CreationRule::figure2, CreationRule::figure3, CreationRule::figure4,
            CreationRule::childNeverEntered
        }) {
            origin = System.nanoTime();
            start(20, null, figure);
            until(100);
            counts(A, 0, 0);
            same(0L, A.memoryConsumed());
        }
        System.out.println("done");
    }

    static void until(int millis) throws InterruptedException {
        Thread.sleep(millis - (System.nanoTime() - origin) / 1_000_000);
    }

    static void counts(ScopedMemory scope, int tasks, int children) {
        same(tasks + " tasks, " + children + " children",
                scope.getTaskCount() + " tasks, " + scope.getChildrenCount() + " children");
    }

    /** T2 begins in the heap, with no scope on its stack. */
    static void second(Show.Action steps) {
        start(19, null, steps);
    }

    /** Runs in the calling thread's current scope, which is `inner`. */
    static void mayReferOnlyOutwards(Box outer, Box inner) {
        inner.value = outer;
        try {
            outer.value = inner;
        } catch (IllegalAssignmentError expected) {
            return;
        }
        check(false);
    }

    /** Both are made in the heap, so they are entered in any order and never refer to each other. */
    static void figure1() {
        LTMemory b = scope();
        second(() -> in(b, () -> in(A, () -> until(2))));
        in(A, () -> {
            Box inA = new Box();
            until(1);
            int[] refusals = {0};
            b.enter(() -> {
                Box inB = new Box();
                for (int way = 0; way < 2; way++) {
                    try {
                        (way == 0 ? inB : inA).value = way == 0 ? inA : inB;
                    } catch (IllegalAssignmentError expected) {
                        refusals[0]++;
                    }
                }
                counts(A, 2, 0);
                counts(b, 2, 0);
            });
            same(2, refusals[0]);
        });
    }

    /** B is made in A. It may refer to A, and never A to it, whichever is entered first. */
    static void figure2() {
        in(A, () -> {
            LTMemory b = scope();
            Box inA = new Box();
            in(b, () -> mayReferOnlyOutwards(inA, new Box()));
            in(b, () -> {
                Box inB = new Box();
                A.enter(() -> mayReferOnlyOutwards(new Box(), inB));
            });
        });
    }

    /** T1 enters A and B, and T2 enters B and A. B keeps A after both have left A. */
    static void figure3() {
        second(() -> enterChildAlone(0, b -> {
            in(A, () -> {
                counts(A, 2, 1);
                counts(b, 2, 0);
                until(3);
            });
            counts(A, 0, 1);
            counts(b, 1, 0);
            check(A.memoryConsumed() > 0);
        }));
        in(A, () -> {
            LTMemory b = scope();
            A.setPortal(new ScopedMemory[] {b});
            counts(A, 1, 1);
            counts(b, 0, 0);
            in(b, () -> until(2));
        });
    }

    /** T1 makes B and C in A and enters both; T2 stays in C after T1 has gone. */
    static void figure4() {
        second(() -> enterChildAlone(1, c -> {
            counts(c, 2, 0);
            until(3);
            counts(c, 1, 0);
            counts(A, 0, 1);
            same("kept", ((Box) ((Box) c.getPortal()).value).value);
        }));
        in(A, () -> {
            LTMemory b = scope();
            LTMemory c = scope();
            A.setPortal(new ScopedMemory[] {b, c});
            counts(A, 1, 2);
            Box inA = new Box();
            inA.value = "kept";
            Runnable inC = logic(() -> {
                Box portal = new Box();
                portal.value = inA;
                c.setPortal(portal);
                counts(b, 1, 0);
                until(2);
            });
            b.enter(() -> c.enter(inC));
            same(0L, b.memoryConsumed());
            counts(A, 1, 1);
        });
    }

    static void childNeverEntered() {
        in(A, () -> {
            scope();
            counts(A, 1, 1);
        });
    }

    interface Visit {
        void run(ScopedMemory scope) throws Throwable;
    }

    /** Takes a child of A from its portal, and enters that child without A on the stack. */
    static void enterChildAlone(int index, Visit visit) {
        in(A, () -> {
            ScopedMemory child = ((ScopedMemory[]) A.getPortal())[index];
            start(19, child, () -> visit.run(child));
        });
    }
}
