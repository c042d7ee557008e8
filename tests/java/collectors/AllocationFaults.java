/**
 * Each allocation of a varied job fails in turn, in each kind of area. The job always ends in an
 * OutOfMemoryError or the right answer, and works afterwards.
 */
// @no-stress
// @run --gc-verify --clock=virtual
// @expect heap: every failure was survived
// @expect immortal: every failure was survived
// @expect scoped: every failure was survived
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.realtime.HeapMemory;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.MemoryArea;
import rtjvm.AllocationFault;

public class AllocationFaults {
    public record Pair(int number, String name) {}

    static final String ANSWER = "{0=[Pair[number=0, name=p0]], 1=[Pair[number=1, name=p1]]} 3 x 002.5";

    static String job() throws ReflectiveOperationException, InterruptedException {
        Map<Integer, List<Pair>> map = new HashMap<>();
        for (int i = 0; i < 2; i++) {
            Pair pair = Pair.class.getConstructor(int.class, String.class).newInstance(i, "p" + i);
            map.computeIfAbsent(i, key -> new ArrayList<>()).add(pair);
        }
        long[][] grid = (new long[3][2100]).clone();
        Supplier<String> text = () -> map + " " + grid.length;
        String caught;
        try {
            caught = "" + grid[3][0];
        } catch (ArrayIndexOutOfBoundsException e) {
            caught = e.getStackTrace().length > 0 ? "x" : "no trace";
        }
        synchronized (map) {
            map.wait(1);
        }
        return text.get() + " " + caught.toUpperCase().toLowerCase().intern() + String.format(" %05.1f", 2.5);
    }

    static boolean isOutOfMemory(Throwable thrown) {
        return thrown != null && (thrown instanceof OutOfMemoryError || isOutOfMemory(thrown.getCause()));
    }

    static int point;
    static boolean failed;

    static void attempt() {
        String answer;
        AllocationFault.schedule(point);
        try {
            answer = job();
        } catch (Throwable thrown) {
            if (!isOutOfMemory(thrown)) {
                thrown.printStackTrace();
            }
            answer = isOutOfMemory(thrown) ? ANSWER : "";
        }
        failed = !AllocationFault.cancel();
        if (!answer.equals(ANSWER)) {
            System.out.println("wrong at allocation " + point + ": " + answer);
        }
    }

    static void failEverywhere(String name, MemoryArea area) {
        Runnable attempt = AllocationFaults::attempt;
        point = 0;
        do {
            point++;
            area.enter(attempt);
            System.gc();
        } while (failed);
        System.out.println(name + (point > 40 ? ": every failure was survived" : ": too few points"));
    }

    public static void main(String[] args) throws Exception {
        // A class whose initialiser has failed stays unusable, so the library's are run first.
        job();
        failEverywhere("heap", HeapMemory.instance());
        failEverywhere("immortal", ImmortalMemory.instance());
        failEverywhere("scoped", new LTMemory(1 << 20));
    }
}
