/**
 * A released thread preempts a lower one in any long operation, whatever that operation's size.
 * {@code --flags=-Dscale=10} multiplies the sizes.
 */
// @collectors incremental concurrent-copy
// @no-stress
// @options --clock=virtual -Xss16m
// @run -Dmegabytes=1
// @run -Dmegabytes=10
// @stat gc.pause_ns.max <= 60000
// @stat threads.watcher.max_release_latency_ns <= 20000
// @stat threads.watcher.deadline_misses == 0
// @expect allocating: interrupted
// @expect cloning: interrupted
// @expect copying: interrupted
// @expect copying references: interrupted
// @expect inflating: interrupted
// @expect loading classes: interrupted
// @expect verifying a large class: interrupted
// @expect filling a stack trace: interrupted
// @expect zeroing a scope: interrupted
// @expect collecting: interrupted
import java.text.DecimalFormat;
import java.time.Duration;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import javax.realtime.LTMemory;

public class BoundedPreemption {
    static volatile int releases;
    static Object result;

    /** Repeats the operation until the watcher has been released in the middle of it. */
    static void watch(String name, Show.Action operation) throws Throwable {
        for (int first = releases; releases < first + 3; ) {
            operation.run();
        }
        result = null;
        System.out.println(name + ": interrupted");
    }

    static Throwable traceAtDepth(int depth) {
        return depth == 0 ? new Throwable() : traceAtDepth(depth - 1);
    }

    static void inflate(byte[] bytes) throws Throwable {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setInput(bytes);
        deflater.finish();
        byte[] packed = new byte[bytes.length / 100];
        int length = deflater.deflate(packed);
        watch("inflating", () -> {
            Inflater inflater = new Inflater();
            inflater.setInput(packed, 0, length);
            inflater.inflate(bytes);
            inflater.end();
        });
    }

    public static void main(String[] args) throws Throwable {
        Watcher.start(() -> releases++);
        int megabytes = Integer.getInteger("megabytes") * Integer.getInteger("scale", 1);
        int size = megabytes << 20;
        byte[] bytes = new byte[size];
        Object[] objects = new Object[size / 4];
        String[] strings = new String[size / 4];
        LTMemory scope = new LTMemory(size + 1024);
        watch("allocating", () -> result = new byte[size]);
        watch("cloning", () -> result = objects.clone());
        watch("copying", () -> System.arraycopy(bytes, 0, bytes, 1, size - 1));
        watch("copying references", () -> System.arraycopy(objects, 0, strings, 0, size / 4));
        inflate(bytes);
        watch("loading classes", () -> result = new DecimalFormat("0.0").format(Duration.parse("PT1H").toMinutes()));
        watch("verifying a large class", new LargeClass(megabytes * 100)::load);
        watch("filling a stack trace", () -> result = traceAtDepth(megabytes * 1000).getStackTrace());
        watch("zeroing a scope", () -> scope.enter(() -> new byte[size].hashCode()));
        watch("collecting", System::gc);
    }
}
