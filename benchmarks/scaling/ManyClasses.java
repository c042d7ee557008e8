import java.util.function.IntUnaryOperator;

/** Loads, verifies, initialises and calls that many classes. Prints the nanoseconds it took. */
public final class ManyClasses {
    private static int total;

    static void register(IntUnaryOperator clone) {
        total = clone.applyAsInt(total);
    }

    public static void main(String[] args) throws ClassNotFoundException {
        int count = Integer.parseInt(args[0]);
        long start = System.nanoTime();
        for (int number = 1; number <= count; number++) {
            Class.forName("Clone".concat(Integer.toString(1_000_000 + number).substring(1)));
        }
        System.out.println(System.nanoTime() - start);
        if (total != count * "Clone000000".length()) {
            throw new AssertionError("not every class ran");
        }
    }
}
