/** Every long instruction on the corner values, with operands in locals and as constants. */
public class LongArithmetic {
    static final long[] VALUES = {
        0, 1, -1, -7, 63, 64, 65, Integer.MAX_VALUE, Integer.MIN_VALUE, 0xffffffffL, 1L << 32,
        0x123456789abcdef0L, Long.MAX_VALUE, Long.MIN_VALUE
    };

    static int comparisons(long a, long b) {
        return (a == b ? 1 : 0) | (a != b ? 2 : 0) | (a < b ? 4 : 0) | (a <= b ? 8 : 0)
                | (a > b ? 16 : 0) | (a >= b ? 32 : 0) | (a < 0 ? 64 : 0) | (1 <= a ? 128 : 0)
                | (a > 0xffffffffL ? 256 : 0) | (a == Long.MIN_VALUE ? 512 : 0);
    }

    public static void main(String[] args) {
        for (long a : VALUES) {
            for (long b : VALUES) {
                Show.numbers(a + b, a - b, a * b, b == 0 ? 0 : a / b, b == 0 ? 0 : a % b, a & b,
                        a | b, a ^ b, a << b, a >> b, a >>> b, comparisons(a, b));
            }
            Show.numbers(-a, ~a, (int) a, (short) a, (int) (a >>> 32), (int) a & 0xffffffffL);
            Show.numbers(a + 1, 1 - a, a * 0x100000001L, a / -1, a % -1, a / 4, a % 4, a % 1000,
                    a - Long.MIN_VALUE, a - Integer.MIN_VALUE, a & -256, a | 0x80000000L);
            Show.numbers(a << 65, a >> -1, a >>> 64, a << 32, 1L << a, -8L >> a, -8L >>> a);
        }
    }
}
