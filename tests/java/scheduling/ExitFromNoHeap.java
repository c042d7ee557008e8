import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.NoHeapRealtimeThread;

/** The hooks are in the heap, and run even if a no-heap thread in a scope calls System.exit. */
// @run --clock=virtual
// @expect hook
// @exit 7
public class ExitFromNoHeap {
    public static void main(String[] args) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook")));
        ImmortalMemory.instance().executeInArea(
                () -> new NoHeapRealtimeThread(null, null, null, new LTMemory(4096), null, () -> System.exit(7)).start());
    }
}
