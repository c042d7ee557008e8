// @options -Xmx2m
// @stat gc.cycles > 0
// @no-stress

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;

/** Arrays that are being moved lose no write of a native loop, while another thread allocates. */
public class LoopsBesideTheCollector {
    static volatile Object garbage;

    public static void main(String[] args) {
        Thread allocator = new Thread(() -> {
            while (true) {
                garbage = new byte[500];
            }
        });
        allocator.setDaemon(true);
        allocator.start();
        Random random = new Random(1);
        int[] values = random.ints(40_000).toArray();
        int[] work = new int[values.length];
        BigInteger number = new BigInteger(100_000, random);
        String text = "é".repeat(30_000);
        for (int round = 0; round < 30; round++) {
            System.arraycopy(values, 0, work, 0, work.length);
            Arrays.sort(work);
            Arrays.fill(work, 0, round * 1000, round);
            number = number.add(number.shiftLeft(3));
            Show.numbers(Arrays.hashCode(work), number.hashCode(),
                    new String(text.toCharArray()).concat("λ").hashCode());
        }
    }
}
