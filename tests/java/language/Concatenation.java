/** String concatenation of every type, in both of a string's encodings. */
public class Concatenation {
    static Object printingAs(String text) {
        return new Object() {
            @Override
            public String toString() {
                System.out.println("asked for " + text);
                return text;
            }
        };
    }

    static void primitives(boolean z, byte b, char c, short s, int i, long j, float f, double d) {
        System.out.println(z + "|" + b + c + s + i + j + f + d);
        System.out.println("" + c + (c + 1) + (char) (c + 1) + "€" + j);
    }

    static void references(String text, Object nothing, char[] noChars) {
        String appended = null;
        appended += nothing;
        appended += text;
        System.out.println(appended + noChars + printingAs(null) + printingAs("𝄞") + text);
        Object anything = "a";
        CharSequence sequence = "b";
        System.out.println(anything += text);
        System.out.println(sequence += text);
        // These two characters mark arguments and constants in javac's recipe.
        System.out.println(("\u0001" + text + "\u0002\u0000" + text).chars().boxed().toList());
        System.out.println((text + "" == text) + " " + ("é" + text).equals("é".concat("" + text)));
    }

    /** More arguments than one call site may have. */
    static String many(long a) {
        return "" + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
                + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
                + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
                + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
                + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a;
    }

    public static void main(String[] args) {
        primitives(true, (byte) -128, 'ÿ', (short) -1, Integer.MIN_VALUE, Long.MIN_VALUE, -0f, 1e-5);
        primitives(false, (byte) 0, 'λ', (short) 10, 999_999_999, 1L << 62, Float.NaN, 1e7);
        for (String text : new String[] {"", "plain", "λ", null}) {
            references(text, null, null);
        }
        System.out.println(many(-7));
    }
}
