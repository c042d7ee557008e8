import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Griswold and Phillips's UCSD micro-benchmarks.
 *
 * <p>Usage: {@code UCSD [iterations] [test...]}. With no names, all tests run. The default is a
 * million iterations, and the thread and io tests scale with it.
 */
public final class UCSD {
    private static final List<String> TESTS = List.of(
            "loop", "arithmetic", "array", "field", "method", "exception", "thread", "gc", "io");
    private static final int LAST_COLUMN = 64;
    private static final int THREADS = 3;
    private static final int ALLOCATIONS = 2000;
    private static final AtomicInteger FINALIZED = new AtomicInteger();

    private static final class Block {
        final byte[] bytes;

        Block(int length) {
            bytes = new byte[length];
        }

        @Override
        @SuppressWarnings("deprecation")
        protected void finalize() {
            FINALIZED.incrementAndGet();
        }
    }

    /** The original's generator: a Fibonacci sequence that wraps and stays positive. */
    private static final class Fibonacci {
        private long older = 121393;
        private long newer = 196418;

        long next() {
            long sum = Math.abs(older + newer);
            older = newer;
            newer = sum;
            return sum;
        }
    }

    private final int iterations;
    private long start;
    private long totalNanos;
    private int intValue;
    private double doubleValue;

    private UCSD(int iterations) {
        this.iterations = iterations;
    }

    public static void main(String[] args) throws IOException {
        boolean scaled = args.length > 0 && args[0].matches("[0-9]+");
        UCSD benchmarks = new UCSD(scaled ? Integer.parseInt(args[0]) : 1_000_000);
        List<String> names = List.of(args).subList(scaled ? 1 : 0, args.length);
        if (!TESTS.containsAll(names)) {
            System.err.println("The tests are: " + String.join(" ", TESTS));
            System.exit(2);
        }
        for (String name : names.isEmpty() ? TESTS : names) {
            benchmarks.run(name);
        }
        if (names.isEmpty()) {
            printTime("Cumulative runtime:", benchmarks.totalNanos);
            for (String key : List.of("os.name", "os.arch", "os.version", "java.vm.name")) {
                System.out.println(key + ": " + System.getProperty(key));
            }
        }
    }

    private void run(String name) throws IOException {
        switch (name) {
            case "loop" -> loop(iterations);
            case "arithmetic" -> arithmetic(iterations);
            case "array" -> array(iterations);
            case "field" -> field(iterations);
            case "method" -> method(iterations);
            case "exception" -> exception(iterations);
            case "thread" -> thread(iterations / 100);
            case "gc" -> gc();
            default -> io(iterations / 10);
        }
    }

    private void loop(int count) {
        startClock();
        for (int i = 0; i < count; i++) {
            // Only the loop is timed.
        }
        report("Empty loop iterated %d times:", count);
    }

    private void arithmetic(int count) {
        double constant = 1 + Math.random() * 43214;
        startClock();
        for (int i = 0; i < count; i++) {
            intValue += i;
        }
        report("Added %d ints:", count);
        for (int i = 0; i < count; i++) {
            intValue *= i;
        }
        report("Multiplied %d ints:", count);
        for (int i = 0; i < count; i++) {
            doubleValue += constant;
        }
        report("Added %d doubles:", count);
        for (int i = 0; i < count; i++) {
            doubleValue *= constant;
        }
        report("Multiplied %d doubles:", count);
    }

    private void array(int count) {
        int[] array = new int[count];
        startClock();
        for (int i = 0; i < count; i++) {
            array[i] = i;
        }
        report("Assigned to %d array ints:", count);
    }

    private void field(int count) {
        UCSD other = new UCSD(count);
        int value = 0;
        startClock();
        for (int i = 0; i < count; i++) {
            value = other.intValue;
        }
        report("%d object int field accesses:", count);
        intValue = value;
    }

    private void method(int count) {
        UCSD other = new UCSD(count);
        startClock();
        for (int i = 0; i < count; i++) {
            doNothing();
        }
        report("%d method calls in same object:", count);
        for (int i = 0; i < count; i++) {
            other.doNothing();
        }
        report("%d method calls on other object:", count);
    }

    void doNothing() {}

    private void exception(int count) {
        Exception prepared = new Exception();
        startClock();
        for (int i = 0; i < count; i++) {
            try {
                throw prepared;
            } catch (Exception caught) {
                // Only the throw is timed.
            }
        }
        report("Threw and caught %d exceptions:", count);
    }

    private void thread(int yields) {
        AtomicInteger finished = new AtomicInteger();
        Runnable yielder = () -> {
            for (int i = 0; i < yields; i++) {
                Thread.yield();
            }
            finished.incrementAndGet();
        };
        startClock();
        for (int i = 0; i < THREADS; i++) {
            new Thread(yielder).start();
        }
        while (finished.get() < THREADS) {
            Thread.yield();
        }
        report("3 threads, each yielding %d times:", yields);
    }

    private void gc() {
        Runtime runtime = Runtime.getRuntime();
        long usedBefore = runtime.totalMemory() - runtime.freeMemory();
        startClock();
        runtime.gc();
        runtime.runFinalization();
        long usedAfter = runtime.totalMemory() - runtime.freeMemory();
        report("Collection recovered %d bytes:", usedBefore - usedAfter);

        Fibonacci random = new Fibonacci();
        Block[] slots = new Block[200];
        long totalLength = 0;
        for (int i = 0; i < ALLOCATIONS; i++) {
            Block block = new Block((int) (random.next() % 4000));
            slots[(int) (random.next() % slots.length) + 1] = block;
            totalLength += block.bytes.length;
        }
        report("2000 allocations of mean length %d:", totalLength / ALLOCATIONS);
        System.out.println("Objects finalized: " + FINALIZED.get());
    }

    private void io(int count) throws IOException {
        File file = File.createTempFile("ucsd", null);
        try (OutputStream out = new BufferedOutputStream(new FileOutputStream(file))) {
            byte[] block = new byte[count];
            startClock();
            for (int i = 0; i < count; i++) {
                out.write(i);
            }
            report("%d writes of 1 byte:", count);
            out.write(block);
            report("1 write of %d bytes:", count);
        } finally {
            file.delete();
        }
    }

    private void startClock() {
        start = System.nanoTime();
    }

    /** Prints the time since the clock was started, and starts it again. */
    private void report(String label, long figure) {
        long elapsed = System.nanoTime() - start;
        totalNanos += elapsed;
        printTime(String.format(Locale.ROOT, label, figure), elapsed);
        startClock();
    }

    private static void printTime(String label, long nanos) {
        String time = String.format(Locale.ROOT, "%.3f", nanos / 1e6);
        int padding = Math.max(1, LAST_COLUMN - label.length() - time.length());
        System.out.println(label + " ".repeat(padding) + time);
    }
}
