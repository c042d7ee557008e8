import javax.realtime.AsynchronouslyInterruptedException;
import javax.realtime.HeapMemory;
import javax.realtime.IllegalAssignmentError;
import javax.realtime.InaccessibleAreaException;
import javax.realtime.LTMemory;
import javax.realtime.RealtimeThread;
import javax.realtime.RelativeTime;
import javax.realtime.ThrowBoundaryError;

/** Portals, finalisers, joins, and throwables that leave a scope. */
// @run --clock=virtual --virtual-bytecode=0.01ns
// @run --clock=virtual --virtual-bytecode=0.01ns --scope-parent=creation
// @expect done
public class ScopeLifetime extends Scopes {
    static final LTMemory SHARED = scope();
    static final StringBuffer LOG = new StringBuffer(200);
    static final RuntimeException PREALLOCATED = new IllegalStateException();

    static final class Finalised {
        final int generation;

        Finalised(int generation) {
            this.generation = generation;
        }

        @Override
        @SuppressWarnings("deprecation")
        protected void finalize() {
            same(SHARED, RealtimeThread.getCurrentMemoryArea());
            LOG.append(generation);
            if (generation < 3) {
                new Finalised(generation + 1);
            }
            throw new IllegalStateException("ignored");
        }
    }

    public static void main(String[] args) throws Exception {
        realtime(() -> {
            portals();
            finalisers();
            joins();
            boundaries();
        });
        System.out.println("done");
    }

    static void logIs(String expected) {
        same(expected, LOG.toString());
        LOG.setLength(0);
    }

    static void pause(int millis) throws InterruptedException {
        RealtimeThread.sleep(new RelativeTime(millis, 0));
    }

    static void portals() throws InterruptedException {
        Thread owner = start(30, SHARED, () -> {
            same(null, SHARED.getPortal());
            SHARED.setPortal(new int[] {9});
            SHARED.setPortal(null);
            refused(IllegalAssignmentError.class, () -> SHARED.setPortal("immortal"));
            in(scope(), () -> refused(IllegalAssignmentError.class, () -> SHARED.setPortal(new Box())));
            in(IMMORTAL, () -> refused(IllegalAssignmentError.class, SHARED::getPortal));
            pause(5);
        });
        refused(IllegalAssignmentError.class, SHARED::getPortal);
        in(SHARED, () -> in(scope(), () -> same(9, ((int[]) SHARED.getPortal())[0])));
        owner.join();
        in(SHARED, () -> {
            same(null, SHARED.getPortal());
            Box own = new Box();
            IMMORTAL.executeInArea(() -> {
                try {
                    SHARED.setPortal(own);
                } catch (InaccessibleAreaException expected) {
                    LOG.append("off the stack");
                }
            });
        });
        logIs("off the stack");
    }

    static void finalisers() throws InterruptedException {
        Thread last = start(30, SHARED, () -> pause(5));
        in(SHARED, () -> new Finalised(1));
        System.gc();
        System.runFinalization();
        logIs("");
        last.join();
        logIs("123");
        in(SHARED, Box::new);
        logIs("");
    }

    static void joins() throws InterruptedException {
        SHARED.join();
        long start = System.nanoTime();
        Runnable visit = logic(() -> {
            LOG.append((System.nanoTime() - start) / 1_000_000).append(':');
            LOG.append(SHARED.getTaskCount()).append(' ');
            pause(10);
        });
        start(30, null, () -> SHARED.enter(visit));
        start(31, null, () -> SHARED.joinAndEnter(visit));
        start(32, null, () -> SHARED.joinAndEnter(visit));
        start(33, null, () -> SHARED.joinAndEnter(visit, new RelativeTime(2, 0)));
        Thread interrupted = start(34, null, () -> refused(AsynchronouslyInterruptedException.class, SHARED::join));
        interrupted.interrupt();
        SHARED.join(new RelativeTime(1, 0));
        same(1L, (System.nanoTime() - start) / 1_000_000);
        pause(100);
        logIs("0:1 2:2 12:1 22:1 ");
    }

    static void boundaries() {
        refused(ThrowBoundaryError.class,
                () -> SHARED.enter(() -> Integer.parseInt("x")),
                "java.lang.NumberFormatException: For input string: \"x\"");
        refused(IllegalStateException.class, () -> SHARED.enter(() -> {
            throw PREALLOCATED;
        }));
        in(SHARED, () -> {
            RuntimeException outer = new ArithmeticException();
            refused(ArithmeticException.class, () -> scope().enter(() -> {
                throw outer;
            }));
            try {
                scope().enter(() -> LOG.setLength(-1));
            } catch (ThrowBoundaryError error) {
                same(SHARED, areaOf(error));
                same(null, error.getCause());
                LOG.append("caught");
            }
        });
        logIs("caught");
        try {
            SHARED.enter(() -> scope().enter(() -> Box.class.cast(new long[1 << 20])));
        } catch (OutOfMemoryError error) {
            check(areaOf(error) == HeapMemory.instance() || areaOf(error) == IMMORTAL);
            LOG.append("caught");
        }
        logIs("caught");
        refused(StackOverflowError.class, () -> SHARED.enter(ScopeLifetime::recurse));
        same(0, SHARED.getReferenceCount());
    }

    static void recurse() {
        recurse();
    }
}
