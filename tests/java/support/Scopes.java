import java.util.Objects;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.MemoryArea;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;

/** Runs code in memory areas, and checks it. A failure on any thread ends the test with 1. */
public class Scopes {
    public static final ImmortalMemory IMMORTAL = ImmortalMemory.instance();

    /** Holds one reference. */
    public static final class Box {
        public Object value;
    }

    protected Scopes() {}

    public static LTMemory scope() {
        return new LTMemory(256 * 1024);
    }

    public static void check(boolean claim) {
        same(true, claim);
    }

    public static void same(Object expected, Object actual) {
        if (!Objects.equals(expected, actual)) {
            fail(new AssertionError("expected " + expected + ", but got " + actual));
        }
    }

    /** The action must throw exactly that class, with those words in its message. */
    public static void refused(Class<? extends Throwable> type, Show.Action action, String... words) {
        try {
            action.run();
        } catch (Throwable thrown) {
            for (String word : words) {
                if (!String.valueOf(thrown.getMessage()).contains(word)) {
                    fail(new AssertionError("no \"" + word + "\" in the message", thrown));
                }
            }
            if (thrown.getClass() != type) {
                fail(new AssertionError("expected " + type, thrown));
            }
            return;
        }
        fail(new AssertionError("expected " + type + ", but nothing was thrown"));
    }

    public static MemoryArea areaOf(Object object) {
        return MemoryArea.getMemoryArea(object);
    }

    /** Anything that the action throws is a failure. */
    public static Runnable logic(Show.Action action) {
        return () -> {
            try {
                action.run();
            } catch (Throwable thrown) {
                fail(thrown);
            }
        };
    }

    public static void in(MemoryArea area, Show.Action action) {
        area.enter(logic(action));
    }

    /** The new thread outranks one that was started with a lower priority, and the main thread. */
    public static RealtimeThread start(int priority, MemoryArea area, Show.Action action) {
        RealtimeThread thread =
                new RealtimeThread(new PriorityParameters(priority), null, null, area, null, logic(action));
        thread.start();
        return thread;
    }

    public static void realtime(Show.Action action) throws InterruptedException {
        start(20, null, action).join();
    }

    /** Runs an action that captures nothing, in a new scope, on a no-heap thread. */
    public static void noHeap(Show.Action action) {
        IMMORTAL.executeInArea(logic(() -> {
            Thread thread = new NoHeapRealtimeThread(
                    new PriorityParameters(30), null, null, new LTMemory(8 << 20), null, logic(action));
            thread.setName("critical");
            thread.start();
            thread.join();
        }));
    }

    /** Early runs may load classes and fill caches, but a leak would show in every run. */
    public static void takesNoImmortalMemory(Show.Action action) {
        Runnable code = logic(action);
        long taken = 1;
        for (int run = 0; run < 10 && taken != 0; run++) {
            long before = IMMORTAL.memoryConsumed();
            code.run();
            taken = IMMORTAL.memoryConsumed() - before;
        }
        same(0L, taken);
    }

    private static void fail(Throwable why) {
        try {
            why.printStackTrace();
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }
}
