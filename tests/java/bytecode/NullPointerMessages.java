/** The message of a NullPointerException says what failed and which expression was null. */
public class NullPointerMessages {
    static NullPointerMessages shared;
    static int[][] grid = new int[2][];
    NullPointerMessages next;
    long[] values;
    int count;

    static <T> T nothing() {
        return null;
    }

    NullPointerMessages find(String name, Object[] keys, StringBuilder log, java.util.List<?> all) {
        return null;
    }

    int ownField() {
        return next.count;
    }

    int parameter(long first, String second) {
        return second.length();
    }

    static int reassignedParameter(String text) {
        text = null;
        return text.length();
    }

    static int parameterAssignedLater(String text) {
        for (int round = 0; ; round++) {
            if (text.length() > round) {
                return round;
            }
            text = "later";
        }
    }

    static int parameterAssignedOnOnePath(String text, boolean replace) {
        if (replace) {
            text = "other";
        }
        return text.length();
    }

    static int parameterInHandler(String text) {
        try {
            text = null;
            throw new IllegalStateException();
        } catch (IllegalStateException expected) {
            return text.length();
        }
    }

    static int either(boolean first, String left, String right) {
        return (first ? left : right).length();
    }

    static void actions() {
        Show.value("int", () -> ((int[]) null)[0]);
        Show.value("long", () -> ((long[]) null)[0] = 1);
        Show.value("float", () -> ((float[]) null)[0]++);
        Show.value("double", () -> ((double[]) null)[0] = 1);
        Show.value("boolean", () -> ((boolean[]) null)[0]);
        Show.value("byte", () -> ((byte[]) null)[0] = 1);
        Show.value("char", () -> ((char[]) null)[0]);
        Show.value("short", () -> ((short[]) null)[0] = 1);
        Show.value("object", () -> ((Object[]) null)[0] = "");
        Show.value("length", () -> grid[1].length);
        Show.value("read", () -> shared.count);
        Show.value("assign", () -> shared.values = new long[1]);
        Show.value("invoke", () -> shared.find("", null, null, null));
        Show.value("interface", () -> NullPointerMessages.<CharSequence>nothing().charAt(1));
        Show.value("unbox", () -> NullPointerMessages.<Integer>nothing() + 1);
        Show.value("throw", () -> {
            throw NullPointerMessages.<Error>nothing();
        });
        Show.value("lock", () -> {
            synchronized (shared) {
                return 0;
            }
        });
    }

    static void expressions() {
        NullPointerMessages ring = new NullPointerMessages();
        ring.next = ring;
        int[] indices = {1};
        Show.value("this", () -> new NullPointerMessages().ownField());
        Show.value("parameter", () -> ring.parameter(1, null));
        Show.value("reassigned", () -> reassignedParameter(""));
        Show.value("assigned later", () -> parameterAssignedLater(null));
        Show.value("assigned on one path", () -> parameterAssignedOnOnePath(null, false));
        Show.value("handler", () -> parameterInHandler(""));
        Show.value("either", () -> either(true, null, null));
        Show.value("chain", () -> ring.next.next.values[0]);
        Show.value("long chain", () -> ring.next.next.next.next.next.next.values[0]);
        Show.value("indexed", () -> grid[indices[ring.count]][0]);
        Show.value("computed index", () -> grid[ring.count + 1][0]);
        Show.value("called index", () -> grid["a".length()][0]);
        Show.value("fresh holder", () -> new NullPointerMessages().values.length);
        Show.value("fresh array", () -> (new String[1])[0].length());
    }

    static void withoutMessages() {
        Show.value("explicit", () -> {
            throw new NullPointerException();
        });
        Show.value("required", () -> java.util.Objects.requireNonNull(shared));
        Show.value("native", () -> {
            System.arraycopy(null, 0, grid, 0, 0);
            return 0;
        });
        java.util.function.Function<String, Integer> length = String::length;
        Show.value("method reference", () -> length.apply(null));
    }

    static void insideTheLibrary() {
        Show.value("concat", () -> "a".concat(null));
        Show.value("builder", () -> new StringBuilder((String) null));
        Show.value("compare", () -> "a".compareTo(null));
    }

    static int hot(NullPointerMessages holder) {
        return holder.ownField();
    }

    public static void main(String[] arguments) {
        actions();
        expressions();
        withoutMessages();
        insideTheLibrary();

        NullPointerMessages ring = new NullPointerMessages();
        ring.next = ring;
        for (int round = 0; round < 20_000; round++) {
            hot(ring);
        }
        Show.value("hot caller", () -> hot(null));
        Show.value("hot callee", () -> hot(new NullPointerMessages()));
    }
}
