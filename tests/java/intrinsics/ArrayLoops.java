// @no-stress

import java.util.Arrays;
import java.util.Random;
import java.util.function.LongUnaryOperator;

/** Sorting, filling, hashing and comparing arrays whose lengths straddle the natives' pieces. */
public class ArrayLoops {
    static final Random RANDOM = new Random(1);
    static final double[] SPECIAL = {Double.NaN, -0.0, 0.0, -1 / 0.0, 1 / 0.0, -Double.MIN_VALUE};
    static final LongUnaryOperator[] SHAPES = {
        i -> RANDOM.nextLong(), i -> RANDOM.nextInt(3) - 1, i -> i, i -> -i, i -> 1L << i,
        i -> i % 2 == 0 ? Long.MIN_VALUE : Integer.MAX_VALUE
    };

    static void sort(int length, LongUnaryOperator shape) {
        long[] longs = new long[length];
        int[] ints = new int[length];
        double[] doubles = new double[length];
        float[] floats = new float[length];
        for (int i = 0; i < length; i++) {
            longs[i] = shape.applyAsLong(i);
            ints[i] = (int) longs[i];
            doubles[i] = i % 5 == 0 ? SPECIAL[i % SPECIAL.length] : Double.longBitsToDouble(longs[i]);
            floats[i] = (float) doubles[i];
        }
        char[] chars = Arrays.toString(ints).toCharArray();
        Arrays.sort(chars);
        Arrays.sort(longs);
        Arrays.sort(ints, length / 7, length - length / 9);
        Arrays.sort(doubles);
        Arrays.sort(floats);
        Show.numbers(Arrays.hashCode(longs), Arrays.hashCode(ints), Arrays.hashCode(doubles),
                Arrays.hashCode(floats), Arrays.hashCode(chars));
    }

    static void fillAndCompare(int length, int from) {
        byte[] bytes = new byte[length];
        char[] chars = new char[length];
        int[] ints = new int[length];
        long[] longs = new long[length];
        boolean[] booleans = new boolean[length];
        double[] doubles = new double[length];
        Arrays.fill(bytes, from, length, (byte) -3);
        Arrays.fill(chars, from, length, '\uffff');
        Arrays.fill(ints, from, length, -5);
        Arrays.fill(longs, from, length, 1L << 40);
        Arrays.fill(booleans, true);
        Arrays.fill(doubles, -0.0);
        Show.numbers(Arrays.hashCode(bytes), Arrays.hashCode(chars), Arrays.hashCode(ints),
                Arrays.hashCode(booleans), Arrays.hashCode(doubles),
                Arrays.mismatch(bytes, new byte[length]), Arrays.compare(chars, new char[length]),
                Arrays.mismatch(ints, from / 2, length, ints, 0, from),
                Arrays.mismatch(longs, new long[length + 1]), Arrays.equals(ints, ints.clone()) ? 1 : 0);
    }

    static int[] filled(int from, int to) {
        int[] array = new int[3];
        Arrays.fill(array, from, to, 7);
        return array;
    }

    public static void main(String[] args) {
        for (int length : new int[] {0, 1, 2, 23, 24, 25, 100, 2048, 2049, 5000}) {
            for (LongUnaryOperator shape : SHAPES) {
                sort(length, shape);
            }
            fillAndCompare(length, RANDOM.nextInt(length + 1));
            fillAndCompare(length, Math.max(length - 1, 0));
        }
        Show.value("reversed", () -> filled(2, 1));
        Show.value("negative", () -> filled(-1, 1));
        Show.value("past the end", () -> filled(4, 4));
        Show.thrown("null", () -> Arrays.fill((long[]) null, 0));
        Show.numbers(Arrays.hashCode((int[]) null));
    }
}
