/** Every int instruction on the corner values, with operands in locals and as constants. */
public class IntArithmetic {
    static final int[] VALUES = {
        0, 1, -1, 2, -7, 31, 32, 33, 127, -128, 255, 32767, -32768, 65535, 0x12345678,
        Integer.MAX_VALUE, Integer.MIN_VALUE
    };

    static int comparisons(int a, int b) {
        return (a == b ? 1 : 0) | (a != b ? 2 : 0) | (a < b ? 4 : 0) | (a <= b ? 8 : 0)
                | (a > b ? 16 : 0) | (a >= b ? 32 : 0);
    }

    static int comparisonsWithConstants(int a) {
        return (a == 0 ? 1 : 0) | (a != 0 ? 2 : 0) | (a < 0 ? 4 : 0) | (a <= 0 ? 8 : 0)
                | (a > 0 ? 16 : 0) | (a >= 0 ? 32 : 0) | (a < 32 ? 64 : 0) | (32 < a ? 128 : 0)
                | (-1 >= a ? 256 : 0) | (a == 65535 ? 512 : 0) | (0x12345678 <= a ? 1024 : 0);
    }

    static void increments(int a) {
        int small = a;
        int wide = a;
        small += 127;
        small -= 128;
        wide += 32767;
        wide -= 1000;
        Show.numbers(small, wide, a++, ++a, a--, --a);
    }

    public static void main(String[] args) {
        for (int a : VALUES) {
            for (int b : VALUES) {
                Show.numbers(a + b, a - b, a * b, b == 0 ? 0 : a / b, b == 0 ? 0 : a % b, a & b, a | b,
                        a ^ b, a << b, a >> b, a >>> b, comparisons(a, b));
            }
            Show.numbers(-a, ~a, (byte) a, (char) a, (short) a, comparisonsWithConstants(a));
            Show.numbers(a + 5, a - 300, 4 - a, a * -3, a * 65536, a / -1, a % -1, a / 2, a % 2, a / 7,
                    a % -8, a / Integer.MIN_VALUE, a - Integer.MIN_VALUE);
            Show.numbers(a << 33, a >> -1, a >>> 32, 1 << a, -8 >> a, -8 >>> a, a & 0xff00, a | 3, a ^ -2);
            increments(a);
        }
    }
}
