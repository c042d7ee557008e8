import javax.realtime.LTMemory;

/** System.exit runs the shutdown hooks from a full scope and from a no-heap thread too. */
// @run -Dfrom=scope
// @run -Dfrom=noheap
// @exit 3
// @expect hook
public class ExitOutsideHeap extends Scopes {
    public static void main(String[] args) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook")));
        if (System.getProperty("from").equals("scope")) {
            in(new LTMemory(0), () -> System.exit(3));
        } else {
            noHeap(() -> System.exit(3));
        }
    }
}
