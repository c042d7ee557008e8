import java.util.function.IntConsumer;

/** What the generated programs share: a checksum, a source of awkward values and a driver. */
public final class Support {
    private static final long[] EDGES = {
        0, 1, -1, 2, 31, 32, 127, 128, 65535, Integer.MAX_VALUE, Integer.MIN_VALUE, Long.MIN_VALUE
    };
    /** Stack traces are slow, so only some rounds look at them. */
    private static final int TRACE_PERIOD = 61;

    private static long checksum;
    private static long state;
    private static int round;

    private Support() {}

    static void mix(long value) {
        checksum = (checksum ^ value) * 0x9E3779B97F4A7C15L + (checksum >>> 29);
    }

    static void mix(boolean value) {
        mix(value ? 1 : 0);
    }

    static void mix(double value) {
        mix(Double.doubleToLongBits(value));
    }

    static void mix(Throwable thrown) {
        mix(thrown.getClass().getName().hashCode());
        if (round % TRACE_PERIOD == 0) {
            for (StackTraceElement frame : thrown.getStackTrace()) {
                if (frame.getClassName().startsWith("Program")) {
                    mix(frame.getLineNumber());
                }
            }
        }
    }

    static long nextLong() {
        state = state * 6364136223846793005L + 1442695040888963407L;
        int kind = (int) (state >>> 58);
        return kind < EDGES.length ? EDGES[kind] : state << 6 >> kind;
    }

    /** Runs often enough to make the code hot, and prints the checksum when cold and at the end. */
    static void run(String name, int rounds, IntConsumer program) {
        checksum = 0;
        state = name.hashCode();
        for (round = 0; round < rounds; round++) {
            program.accept(round);
            if (round == 0 || round == rounds - 1) {
                System.out.println(name + " " + round + " " + checksum);
            }
        }
    }
}
