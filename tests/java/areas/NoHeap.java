import java.lang.reflect.Array;
import java.util.concurrent.atomic.AtomicReference;
import javax.realtime.AsyncEvent;
import javax.realtime.AsyncEventHandler;
import javax.realtime.HeapMemory;
import javax.realtime.MemoryAccessError;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;

/** What no-heap threads and handlers may not do, with loads checked and without. */
// @run --no-heap-check=access -Dloads=true
// @run --no-heap-check=store
// @expect done
public class NoHeap extends Scopes {
    static final boolean LOADS_CHECKED = Boolean.getBoolean("loads");
    static final Box BOX = new Box();
    static final Object[] ARRAY = new Object[1];
    static final AtomicReference<Object> ATOMIC = new AtomicReference<>();
    static final PriorityParameters PRIORITY = new PriorityParameters(30);
    static final Object CONSTANT = HeapMemory.instance().newArray(int.class, 1);
    static Object inHeap;
    static int handled;

    public static void main(String[] args) throws Exception {
        inHeap = new Box();
        BOX.value = inHeap;
        ARRAY[0] = inHeap;
        ATOMIC.set(inHeap);
        // The same code is hot for other threads, who may do all of this.
        for (int i = 0; i < 3000; i++) {
            check(valueOf(BOX) == inHeap);
        }
        noHeap(NoHeap::meetTheHeap);
        in(IMMORTAL, () -> {
            AsyncEvent event = new AsyncEvent();
            event.addHandler(new AsyncEventHandler(PRIORITY, null, null, scope(), null, true, logic(() -> {
                meetTheHeap();
                handled++;
            })));
            event.fire();
            event.fire();
        });
        same(2, handled);
        check(BOX.value == inHeap && ARRAY[0] == inHeap);
        construction();
        System.out.println("done");
    }

    static Object valueOf(Box box) {
        return box.value;
    }

    static void meetTheHeap() throws Throwable {
        for (Show.Action load : new Show.Action[] {
            () -> check(inHeap != null),
            () -> check(CONSTANT != null),
            () -> check(valueOf(BOX) != null),
            () -> check(ARRAY[0] != null),
            () -> check(ATOMIC.get() != null),
            () -> check(Array.get(ARRAY, 0) != null),
            () -> check(Box.class.getField("value").get(BOX) != null),
        }) {
            if (LOADS_CHECKED) {
                refused(MemoryAccessError.class, load, "cannot load");
            } else {
                load.run();
            }
        }
        for (Show.Action use : new Show.Action[] {
            () -> new Box().value = inHeap,
            () -> BOX.value = null,
            () -> inHeap = "immortal",
            () -> ARRAY[0] = null,
            () -> ARRAY.clone(),
            () -> System.arraycopy(ARRAY, 0, new Object[1], 0, 1),
            () -> System.arraycopy(new Object[1], 0, ARRAY, 0, 1),
            () -> ATOMIC.getAndSet(null),
            () -> ((Box) inHeap).value = null,
            () -> HeapMemory.instance().enter(Box::new),
            () -> HeapMemory.instance().executeInArea(Box::new),
            () -> HeapMemory.instance().newArray(int.class, 1),
        }) {
            refused(MemoryAccessError.class, use, "no-heap thread");
        }
        System.gc();
    }

    static void construction() {
        refused(IllegalArgumentException.class, () -> new NoHeapRealtimeThread(PRIORITY, IMMORTAL), "heap");
        PriorityParameters heapPriority = new PriorityParameters(30);
        Runnable heapLogic = heapPriority::getPriority;
        javax.realtime.LTMemory heapScope = scope();
        in(IMMORTAL, () -> {
            RealtimeThread fine = new NoHeapRealtimeThread(PRIORITY, IMMORTAL);
            for (Show.Action action : new Show.Action[] {
                () -> new NoHeapRealtimeThread(PRIORITY, null),
                () -> new NoHeapRealtimeThread(PRIORITY, HeapMemory.instance()),
                () -> new NoHeapRealtimeThread(PRIORITY, heapScope),
                () -> new NoHeapRealtimeThread(heapPriority, IMMORTAL),
                () -> new NoHeapRealtimeThread(PRIORITY, null, null, IMMORTAL, null, heapLogic),
                () -> fine.setSchedulingParameters(heapPriority),
            }) {
                refused(IllegalArgumentException.class, action);
            }
        });
    }
}
