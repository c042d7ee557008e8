import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.text.DecimalFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.Locale;
import java.util.logging.Logger;
import javax.realtime.LTMemory;
import javax.realtime.RealtimeThread;

/** A first use of the library fits in a small scope, and a scope's users leave nothing behind. */
// @run --scoped-size=64m
// @no-stress
// @stderr INFO: logged
// @stderr Exception in thread "greedy" java.lang.OutOfMemoryError: scope #
// @expect 2.5
// @expect 1,234,567 2.500000e+00
// @expect 1.234,50
// @expect 1.50
// @expect Thu Jan 01 00:00:00 UTC 1970
// @expect Saturday 29 February
// @expect done
public class SmallScopes extends Scopes {
    static final RuntimeException PREALLOCATED = new IllegalStateException();
    static final LTMemory TINY = new LTMemory(64);
    static final Runnable OVERFLOW = () -> new Box().value = new long[100];

    public static void main(String[] args) throws Exception {
        in(new LTMemory(256), () -> System.out.println(2.5));
        in(new LTMemory(10 << 10), () -> System.out.println(String.format("%,d %e", 1234567, 2.5)));
        in(new LTMemory(16 << 10), () -> System.out.println(String.format(Locale.GERMANY, "%,.2f", 1234.5)));
        in(new LTMemory(4 << 10), () -> System.out.println(new DecimalFormat("0.00").format(1.5)));
        in(new LTMemory(10 << 10), () -> System.out.println(new Date(0)));
        in(new LTMemory(8 << 10), () -> System.out.println(
                DateTimeFormatter.ofPattern("EEEE d MMMM").format(LocalDate.of(2020, 2, 29))));
        in(new LTMemory(24 << 10), () -> Logger.getLogger("small").info("logged"));
        StackTraceElement made = PREALLOCATED.getStackTrace()[0];
        in(TINY, PREALLOCATED::fillInStackTrace);
        same(made, PREALLOCATED.getStackTrace()[0]);
        threadsLeaveNothing();
        filesAreClosed();
        noHeap(SmallScopes::overflowsLeaveNothing);
        Thread greedy = new RealtimeThread(null, null, null, TINY, null, OVERFLOW);
        greedy.setName("greedy");
        greedy.start();
        greedy.join();
        System.out.println("done");
    }

    /** Each thread has its own buffer for printing doubles. */
    static void threadsLeaveNothing() {
        LTMemory scope = new LTMemory(8 << 20);
        takesNoImmortalMemory(() -> start(20, scope, () -> Double.toString(scope.size() / 3.0)).join());
        same(8L << 20, scope.size());
    }

    static void filesAreClosed() {
        File descriptors = new File("/proc/self/fd");
        int open = descriptors.list().length;
        in(scope(), () -> {
            FileDescriptor forgotten = new FileOutputStream("left-open.txt").getFD();
            check(forgotten.valid());
            same(open + 1, new File("/proc/self/fd").list().length);
        });
        same(open, descriptors.list().length);
    }

    static void overflowsLeaveNothing() {
        takesNoImmortalMemory(() -> refused(OutOfMemoryError.class, () -> TINY.enter(OVERFLOW)));
    }
}
