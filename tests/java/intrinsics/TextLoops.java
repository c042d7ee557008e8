// @no-stress

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Every String and StringBuilder method that has native help, on random text in both encodings. */
public class TextLoops {
    static final List<String> ALPHABETS = List.of("ab", "aB \0", "aAéÉÿµß", "abλ", "a\u0161\uffff");
    /** The natives work in pieces of 2048. */
    static final int[] LENGTHS = {0, 1, 2, 3, 5, 17, 40, 2047, 2048, 2049, 5000};

    static final Random RANDOM = new Random(1);

    static String text(int length) {
        String alphabet = ALPHABETS.get(RANDOM.nextInt(ALPHABETS.size()));
        char[] units = new char[length];
        // Mostly one letter, so that searches and comparisons go far.
        Arrays.fill(units, 'a');
        for (int change = 0; change < Math.min(length, 6); change++) {
            units[RANDOM.nextInt(length)] = alphabet.charAt(RANDOM.nextInt(alphabet.length()));
        }
        return new String(units);
    }

    static void search(String text, String other, String part, char unit, int from) {
        Show.numbers(text.hashCode(), text.compareTo(other), text.equals(other) ? 1 : 0,
                text.indexOf(unit), text.indexOf(unit, from), text.lastIndexOf(unit, from),
                text.indexOf(part), text.indexOf(part, from), text.startsWith(part, from) ? 1 : 0,
                text.endsWith(part) ? 1 : 0, text.regionMatches(from, other, 1, 3) ? 1 : 0,
                new StringBuilder(text).indexOf(part, from));
    }

    static void convert(String text, String part, char unit) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        Show.numbers(Arrays.hashCode(text.toCharArray()), Arrays.hashCode(utf8),
                new String(utf8, StandardCharsets.UTF_8).equals(text) ? 1 : 0,
                StandardCharsets.US_ASCII.encode(text).hashCode(), text.toUpperCase().hashCode(),
                text.toLowerCase().hashCode(), text.replace(unit, 'x').hashCode(),
                text.replace('a', unit).hashCode(), text.substring(text.length() / 2).hashCode(),
                new StringBuilder(part).append(text).append(unit).append(part).toString().hashCode(),
                new StringBuilder(part).append(text, text.length() / 3, text.length())
                        .append(text.toCharArray()).toString().hashCode(),
                Arrays.hashCode(text.getBytes(StandardCharsets.ISO_8859_1)));
    }

    static void decimals() {
        for (long power = 1; power > 0; power *= power < 1e18 ? 10 : -1) {
            for (long value : new long[] {power - 1, power, -power, Long.MIN_VALUE + power - 1}) {
                System.out.println(new StringBuilder(Long.toString(value)).append(value)
                        .append(Integer.toString((int) value)).append((int) (value >> 32))
                        .append('λ').append(value).append((int) value));
            }
        }
    }

    public static void main(String[] args) {
        for (int round = 0; round < 400; round++) {
            int length = LENGTHS[round % LENGTHS.length];
            String text = text(length);
            int from = RANDOM.nextInt(length + 3) - 1;
            int start = RANDOM.nextInt(length + 1);
            String part = round % 2 == 0 ? text(round % 5) : text.substring(start);
            char unit = text(1).charAt(0);
            search(text, round % 3 == 0 ? text.substring(0, start) + part : text(length), part, unit, from);
            convert(text, part, unit);
        }
        decimals();
        Locale turkish = new Locale("tr");
        Show.value("cases", () -> "@AIZ[`aiz{".toUpperCase(turkish) + "@AIZ[`aiz{".toLowerCase(turkish)
                + "@AIZ[`aiz{".toUpperCase() + "@AIZ[`aiz{".toLowerCase());
        Show.value("null prefix", () -> "abc".startsWith(null));
        Show.value("charAt", () -> "abc".charAt(3));
        Show.value("charAt", () -> "abλ".charAt(-1));
        Show.value("charAt", () -> new StringBuilder("abc").charAt(3));
        Show.value("null", () -> new StringBuilder().append((String) null));
    }
}
