// @collectors concurrent-copy
// @no-stress
// @run -Xmx1m --gc-stress --clock=virtual
// @stat gc.cycles > 10

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;

/** An array that is half moved loses no write of a native loop. */
public class LoopsBesideTheCollector {
    static final int ROUNDS = 40;

    static void sortAndFill(Random random) {
        int[] values = random.ints(20_000).toArray();
        int[] work = new int[values.length];
        for (int round = 0; round < ROUNDS; round++) {
            System.arraycopy(values, 0, work, 0, work.length);
            Arrays.sort(work, 0, work.length - round * 400);
            int sorted = Arrays.hashCode(work);
            Arrays.fill(work, round * 100, work.length, round);
            Show.numbers(sorted, Arrays.hashCode(work));
        }
    }

    static void convertText() {
        char[] chars = new char[40_000];
        for (int round = 0; round < ROUNDS; round++) {
            String text = String.valueOf((char) ('a' + round % 26)).repeat(chars.length - round * 300);
            text.getChars(0, text.length(), chars, 0);
            Show.numbers(Arrays.hashCode(chars), new String(chars).toUpperCase().hashCode());
        }
    }

    static void calculate(Random random) {
        BigInteger number = new BigInteger(300_000, random);
        for (int round = 0; round < ROUNDS; round++) {
            number = number.add(number.shiftLeft(3)).multiply(number.shiftRight(number.bitLength() - 99));
        }
        Show.numbers(number.hashCode());
    }

    public static void main(String[] args) {
        sortAndFill(new Random(1));
        convertText();
        calculate(new Random(1));
    }
}
