import java.io.Serializable;

/** Arrays of every type: making, loading, storing, checks, and their place among the types. */
public class ArrayInstructions {
    static void primitives(int value) {
        boolean[] booleans = {false, value != 0};
        byte[] bytes = {0, (byte) value};
        char[] chars = {0, (char) value};
        short[] shorts = {0, (short) value};
        int[] ints = {0, value};
        long[] longs = {0, (long) value << 20};
        float[] floats = {0, value};
        double[] doubles = {0, value};
        bytes[1] >>>= 1;
        Show.numbers(booleans[1] ? 1 : 0, bytes[1], chars[1], shorts[1], ints[1], longs[1],
                (long) floats[1], (long) doubles[1], bytes[0] + chars[0] + shorts[0]);
    }

    static void checks(int index) {
        Show.value("byte load", () -> new byte[2][0].length + (new byte[2])[index]);
        Show.value("char store", () -> (new char[2])[index] = 'x');
        Show.value("short load", () -> (new short[2])[index]);
        Show.value("int store", () -> (new int[2])[index] = 1);
        Show.value("long load", () -> (new long[2])[index]);
        Show.value("float store", () -> (new float[2])[index] = 1);
        Show.value("double load", () -> (new double[2])[index]);
        Show.value("reference load", () -> (new String[2])[index]);
        Show.value("reference store", () -> (new Object[2])[index] = "x");
    }

    static Object store(Object[] array, int index, Object value) {
        return array[index] = value;
    }

    public static void main(String[] args) {
        for (int value : new int[] {0, -1, 200, 40000, 0x12348080}) {
            primitives(value);
        }
        for (int index : new int[] {1, 2, -1, Integer.MIN_VALUE, Integer.MAX_VALUE}) {
            checks(index);
        }
        int negative = -3;
        Show.value("negative", () -> new int[negative]);
        Show.value("negative references", () -> new String[negative]);
        Show.value("negative inside empty", () -> new int[0][negative]);
        Show.value("three dimensions", () -> new long[2][1][3]);
        Show.value("partial", () -> new String[2][1][]);
        Show.value("wrong element", () -> store(new String[1], 0, 1));
        Show.value("wrong array", () -> store(new int[1][], 0, new long[0]));
        Show.value("bounds before type", () -> store(new String[1], 1, 1));
        Show.value("null element", () -> store(new String[1], 0, null));
        Show.value("interface element", () -> store(new Serializable[1], 0, new int[1]));
        Show.value("covariant", () -> store(new Number[1][], 0, new Integer[1]));
        Show.thrown("null array", () -> store(null, -1, null));

        int[][] original = {{1, 2}, {3}};
        int[][] copy = original.clone();
        copy[0][0] = 7;
        copy[1] = null;
        Show.value("clone is shallow", () -> new Object[] {original, copy, copy.getClass()});
    }
}
