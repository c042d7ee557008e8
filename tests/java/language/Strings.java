/** Literals, interning, concatenation of every type, and the common String methods. */
public class Strings {
    static final class Nameless {
        @Override
        public String toString() {
            return null;
        }
    }

    static void concatenate(byte b, short s, char c, long l, float f, double d, Object o) {
        System.out.println("" + b + s + c + l + '|' + f + '|' + d + '|' + o + (b < 0));
        System.out.println(b + s + "\u0001 and \u0002 are plain text" + c);
    }

    static void inspect(String text) {
        Show.numbers(text.length(), text.hashCode(), text.indexOf('a'), text.lastIndexOf("na"),
                text.compareTo("banana"), text.codePointCount(0, text.length()));
        System.out.println(text.toUpperCase() + text.strip().replace("a", "ä") + text.repeat(2));
        Show.value("split", () -> text.split("a"));
        Show.value("bytes", () -> text.getBytes("UTF-8"));
        Show.value("substring", () -> text.substring(2, 5));
        System.out.println(new StringBuilder(text).reverse().insert(0, 1.5).deleteCharAt(1));
    }

    public static void main(String[] args) {
        concatenate((byte) -1, (short) 300, 'é', Long.MIN_VALUE, 0.1f, 1e21, null);
        concatenate((byte) 0, (short) -1, '€', 0, Float.NaN, -0.0, new Nameless());
        for (String text : new String[] {"", "banana", " straße ", "nul\0 ανάνα", "a😀na"}) {
            inspect(text);
        }
        String built = new StringBuilder("ban").append("ana").toString();
        String fresh = new StringBuilder("never").append(args.length).toString();
        System.out.println((built == "banana") + " " + (built.intern() == "banana"));
        System.out.println(fresh.intern() == new String(fresh).intern());
        System.out.println(String.join("/", "a", "b") + """
                 text
                  block\
                """);
    }
}
