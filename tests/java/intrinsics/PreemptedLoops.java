// @collectors incremental
// @no-stress
// @options --clock=virtual
// @stat threads.watcher.max_release_latency_ns <= 20000
// @expect fill: interrupted
// @expect hash: interrupted
// @expect sort: interrupted
// @expect mismatch: interrupted
// @expect equals: interrupted
// @expect search: interrupted
// @expect search with false starts: interrupted
// @expect case: interrupted
// @expect inflate: interrupted
// @expect compress: interrupted
// @expect multiply: interrupted
// @expect shift: interrupted

import java.math.BigInteger;
import java.util.Arrays;

/** One call of a native loop over a long array lets an urgent thread run. */
public class PreemptedLoops {
    static final int LENGTH = 2_000_000;

    public static void main(String[] args) throws Throwable {
        int[] numbers = new int[LENGTH];
        Preemption.watch("fill", () -> Arrays.fill(numbers, 1));
        Preemption.watch("hash", () -> Arrays.hashCode(numbers));
        numbers[0] = 2;
        Preemption.watch("sort", () -> Arrays.sort(numbers));
        int[] copy = numbers.clone();
        Preemption.watch("mismatch", () -> Arrays.mismatch(numbers, copy));

        String text = "a".repeat(LENGTH);
        String twin = "a".repeat(LENGTH);
        char[] chars = new char[LENGTH];
        Preemption.watch("equals", () -> text.equals(twin));
        Preemption.watch("search", () -> text.indexOf('b'));
        Preemption.watch("search with false starts", () -> text.indexOf("ab"));
        Preemption.watch("case", () -> text.toUpperCase());
        Preemption.watch("inflate", () -> text.getChars(0, LENGTH, chars, 0));
        Preemption.watch("compress", () -> String.valueOf(chars));

        BigInteger large = BigInteger.ONE.shiftLeft(32 * LENGTH);
        Preemption.watch("multiply", () -> large.multiply(BigInteger.TEN));
        Preemption.watch("shift", () -> large.shiftRight(1));
    }
}
