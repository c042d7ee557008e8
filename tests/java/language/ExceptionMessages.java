import java.util.ArrayList;
import java.util.List;

/** The messages of the exceptions that the VM itself makes. */
public class ExceptionMessages {
    static class Broken {
        static final int VALUE = Integer.parseInt("x");
    }

    static void copy(Object from, int fromIndex, Object to, int toIndex, int length) {
        Show.value("arraycopy", () -> {
            System.arraycopy(from, fromIndex, to, toIndex, length);
            return to;
        });
    }

    static void casts(Object... values) {
        for (Object value : values) {
            Show.value("to String", () -> (String) value);
            Show.value("to own class", () -> (ExceptionMessages) value);
            Show.value("to interface", () -> (Runnable) value);
            Show.value("to array", () -> (Broken[][]) value);
            Show.value("Class.cast", () -> Long.class.cast(value));
        }
    }

    Object copyOfThis() throws CloneNotSupportedException {
        return clone();
    }

    public static void main(String[] args) {
        Object[] strings = new String[2];
        Show.value("past the end", () -> strings[2]);
        Show.value("negative index", () -> strings[Integer.MIN_VALUE] = "");
        Show.value("store", () -> strings[0] = new int[0][]);
        Show.value("negative size", () -> new long[-3]);
        Show.value("negative inner size", () -> new long[1][-4]);
        Show.value("too long", () -> new long[Integer.MAX_VALUE]);
        casts(1, new int[0], new Broken[0], new ArrayList<>(List.of()));
        copy(new int[2], 1, new int[2], 0, 2);
        copy(new int[2], 0, new int[1], 0, 2);
        copy(strings, -1, strings, 0, 1);
        copy(strings, 0, strings, -1, 1);
        copy(new byte[2], 0, new byte[2], 0, -1);
        copy(new int[2], 0, new long[2], 0, 0);
        copy(new int[2], 0, strings, 0, 0);
        copy("text", 0, strings, 0, 0);
        copy(strings, 0, "text", 0, 0);
        copy(new Object[] {"a", 1}, 0, strings, 0, 2);
        copy(new Integer[] {1}, 0, strings, 0, 1);
        Show.value("clone", new ExceptionMessages()::copyOfThis);
        Show.value("notify", () -> {
            strings.notifyAll();
            return null;
        });
        Show.value("initialiser", () -> Broken.VALUE);
        Show.value("initialiser again", () -> Broken.VALUE);
        Show.value("forName", () -> Class.forName("no.Such"));
    }
}
