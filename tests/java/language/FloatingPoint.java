/** Every float and double instruction, bit for bit, on zeros, NaN, infinities and subnormals. */
public class FloatingPoint {
    static final double[] VALUES = {
        0.0, -0.0, 1.0, -2.0, 0.1, 2.5, -3.75, 16777217, 2147483647.5, -2147483649.0, 9.3e18, 1e300,
        Float.MIN_VALUE, Double.MIN_VALUE, Double.MAX_VALUE, Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY, Double.NaN
    };

    static long bits(double value) {
        return Double.doubleToLongBits(value);
    }

    static long bits(float value) {
        return Float.floatToIntBits(value);
    }

    static int comparisons(double a, double b) {
        return (a == b ? 1 : 0) | (a != b ? 2 : 0) | (a < b ? 4 : 0) | (a <= b ? 8 : 0)
                | (a > b ? 16 : 0) | (a >= b ? 32 : 0) | (!(a < b) ? 64 : 0) | (!(a <= b) ? 128 : 0)
                | (!(a > b) ? 256 : 0) | (!(a >= b) ? 512 : 0) | (a < 1 ? 1024 : 0)
                | (!(0 < a) ? 2048 : 0);
    }

    static int comparisons(float a, float b) {
        return (a == b ? 1 : 0) | (a != b ? 2 : 0) | (a < b ? 4 : 0) | (a <= b ? 8 : 0)
                | (a > b ? 16 : 0) | (a >= b ? 32 : 0) | (!(a < b) ? 64 : 0) | (!(a <= b) ? 128 : 0)
                | (!(a > b) ? 256 : 0) | (!(a >= b) ? 512 : 0) | (a < 2 ? 1024 : 0)
                | (!(0 < a) ? 2048 : 0);
    }

    public static void main(String[] args) {
        for (double a : VALUES) {
            float x = (float) a;
            for (double b : VALUES) {
                float y = (float) b;
                Show.numbers(bits(a + b), bits(a - b), bits(a * b), bits(a / b), bits(a % b),
                        bits(a * b - 1), comparisons(a, b));
                Show.numbers(bits(x + y), bits(x - y), bits(x * y), bits(x / y), bits(x % y),
                        bits(x * y - 1), comparisons(x, y));
            }
            Show.numbers(bits(-a), bits(0 - a), bits(a + 0), bits(a * 0), bits(a / 3), bits(-x),
                    bits(0 - x), bits(2 / x), bits((double) x));
            Show.numbers((int) a, (long) a, (byte) a, (char) a, (int) x, (long) x, (short) x);
        }
        for (long whole : new long[] {0, -1, 16777217, (1L << 53) + 1, 0x4000004000000001L}) {
            Show.numbers(bits((float) whole), bits((double) whole), bits((float) (int) whole),
                    bits((double) (int) whole));
        }
    }
}
