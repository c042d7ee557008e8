// @no-stress
import java.util.Formatter;
import java.util.IllegalFormatException;
import java.util.Random;
import java.util.function.Supplier;

/** String.format has a short cut for plain cases. It must agree with Formatter on every case. */
public class PlainFormats {
    static final Object[] VALUES = {
        null, "text", 'c', true, 0, -7, 1234567, Long.MIN_VALUE, (byte) -1, 0.0, -0.0, 0.5, 2.675,
        -999.9996, 1e15, 1e-7, 0.1f, Double.NaN
    };

    static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    static String outcome(Supplier<String> formatting) {
        try {
            return formatting.get();
        } catch (IllegalFormatException e) {
            return e.toString();
        }
    }

    public static void main(String[] args) {
        Random random = new Random(3);
        int digest = 0;
        for (int i = 0; i < 3000; i++) {
            String format = "<%" + pick(random, "", "", "", "-", "0", ",", ",0", "0,", "+", "00")
                    + pick(random, "", "", "1", "12") + pick(random, "", "", "", ".0", ".3", ".")
                    + pick(random, "s", "d", "d", "x", "f", "f", "c", "b", "n", "%", "") + ">";
            Object value = VALUES[random.nextInt(VALUES.length)];
            String quick = outcome(() -> String.format(format, value));
            if (!quick.equals(outcome(() -> new Formatter().format(format, value).toString()))) {
                System.out.println(format + " of " + value + " gives " + quick);
            }
            digest = digest * 31 + quick.hashCode();
        }
        System.out.println(digest);
    }
}
