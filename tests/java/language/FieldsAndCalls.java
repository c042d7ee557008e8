/** Fields, arguments and results of every type, with hiding, overriding and super calls. */
public class FieldsAndCalls {
    static class Base {
        static final long CONSTANT = 1L << 50;
        static byte sharedByte;
        static char sharedChar;
        static short sharedShort;
        static float sharedFloat;
        static volatile double sharedDouble;
        byte tiny;
        long wide;
        boolean flag;
        char letter;
        String name = describe();

        String describe() {
            return "base";
        }

        Number covariant() {
            return 1;
        }

        private int secret() {
            return 1;
        }
    }

    static class Derived extends Base {
        short small;
        volatile long wide = 5;
        float single;
        double precise;
        int late = 42;

        @Override
        String describe() {
            return super.describe() + " then " + late;
        }

        @Override
        Integer covariant() {
            return 2;
        }

        int secret() {
            return 2;
        }
    }

    static double mixed(byte b, long l, char c, double d, Object o, float f, short s, long m) {
        return b + l + c + d + o.toString().length() + f + s - m;
    }

    static long ackermann(long m, int n) {
        if (m == 0) {
            return n + 1;
        }
        return ackermann(m - 1, n == 0 ? 1 : (int) ackermann(m, n - 1));
    }

    public static void main(String[] args) {
        Derived derived = new Derived();
        Base base = derived;
        for (int value : new int[] {0, -1, 0x18081}) {
            base.tiny = (byte) value;
            base.letter = (char) value;
            base.flag = value < 0;
            base.wide = Base.CONSTANT + value;
            derived.small = (short) value;
            derived.single = value;
            derived.precise = value * 1e9;
            Derived.sharedByte = base.tiny;
            Derived.sharedChar = base.letter;
            Derived.sharedShort = derived.small;
            Base.sharedFloat = derived.single;
            Base.sharedDouble = derived.precise;
            Show.numbers(base.flag ? 1 : 0, base.wide, derived.wide, Base.sharedByte,
                    Base.sharedChar, Base.sharedShort, (long) Base.sharedFloat,
                    (long) Base.sharedDouble);
        }
        System.out.println(base.name);
        System.out.println(base.describe());
        Show.numbers(base.covariant().intValue(), base.secret(), derived.secret(), ackermann(2, 3));
        Show.numbers((long) mixed((byte) -1, 1L << 40, 'a', 2e3, "abc", 7f, (short) -9, 11));
    }
}
