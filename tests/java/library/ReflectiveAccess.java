import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Calling, constructing, reading and writing by reflection: conversions, access and errors. */
public class ReflectiveAccess {
    interface Named {
        default String name() {
            return "default";
        }
    }

    abstract static class Base implements Named {
        static final long LIMIT = 7;
        static String shared = "shared";
        final Object fixed = new StringBuilder("first");
        volatile short small = -3;
        double ratio;

        abstract int size();

        static String all(boolean z, byte b, char c, short s, int i, long j, float f, double d) {
            return "" + z + b + c + s + i + j + f + d;
        }
    }

    static final class Derived extends Base {
        Derived(long size, String... rest) {
            ratio = 1 / size + rest.length;
        }

        @Override
        int size() {
            throw new IllegalStateException("from the target");
        }
    }

    static final class Lazy {
        static int value = Integer.parseInt("not a number");
    }

    record Pair(int left) {}

    static Object unwrapping(Method method, Object receiver, Object... arguments) throws Exception {
        try {
            return method.invoke(receiver, arguments);
        } catch (InvocationTargetException wrapper) {
            return "wrapped " + wrapper.getCause();
        }
    }

    static void methods(Derived derived) throws Exception {
        Method all = Base.class.getDeclaredMethod("all", boolean.class, byte.class, char.class,
                short.class, int.class, long.class, float.class, double.class);
        Method size = Base.class.getDeclaredMethod("size");
        byte one = 1;
        Show.value("widening", () -> all.invoke(null, true, one, 'c', one, 'c', 2, 3L, 4f));
        Show.value("narrowing", () -> all.invoke(null, true, 1, 'c', one, 1, 2, 3, 4));
        Show.value("count", () -> all.invoke(null, true));
        Show.thrown("null", () -> all.invoke(null, new Object[8]));
        Show.value("virtual", () -> unwrapping(size, derived));
        Show.value("default", () -> Derived.class.getMethod("name").invoke(derived));
        Show.value("receiver", () -> size.invoke("text"));
        Show.thrown("no receiver", () -> size.invoke(null));
        Show.value("missing", () -> Derived.class.getMethod("size", int[].class));
        Show.value("void", () -> List.class.getMethod("clear").invoke(new ArrayList<>()));
        Show.value("native", () -> Object.class.getMethod("getClass").invoke(derived));
        Show.value("caller", () -> Class.class.getMethod("forName", String.class)
                .invoke(null, "ReflectiveAccess"));
        Show.value("private", () -> Outsider.class.getDeclaredMethod("secret").invoke(null));
        Method secret = Outsider.class.getDeclaredMethod("secret");
        secret.setAccessible(true);
        Show.value("opened", () -> secret.invoke(null));
        Show.value("public", () -> Arrays.stream(Derived.class.getMethods())
                .map(Method::toString).sorted().toList());
    }

    static void fields(Derived derived) throws Exception {
        for (Field field : Base.class.getDeclaredFields()) {
            Show.value(field.toString(), () -> field.get(derived));
            Show.value(" as double", () -> field.getDouble(derived));
            Show.value(" set", () -> {
                field.set(derived, (byte) 9);
                return field.get(derived);
            });
        }
        Field fixed = Base.class.getDeclaredField("fixed");
        fixed.setAccessible(true);
        fixed.set(derived, "second");
        System.out.println(derived.fixed);
        Field left = Pair.class.getDeclaredField("left");
        left.setAccessible(true);
        Show.thrown("record", () -> left.setInt(new Pair(1), 2));
        Show.thrown("initialiser", () -> Lazy.class.getDeclaredField("value").get(null));
    }

    static void arrays() {
        Object longs = Array.newInstance(long.class, 2);
        Array.set(longs, 0, 'a');
        Array.setShort(longs, 1, (short) -1);
        Show.value("longs", () -> new Object[] {longs, Array.getFloat(longs, 0)});
        Show.value("narrowing", () -> Array.getInt(longs, 0));
        Show.thrown("index", () -> Array.get(longs, 2));
        Show.value("no array", () -> Array.getLength("text"));
        Show.value("grid", () -> Array.newInstance(String[].class, 2, 1));
        Show.value("negative", () -> Array.newInstance(int.class, 1, -2));
        Show.thrown("void", () -> Array.newInstance(void.class, 1));
        Show.thrown("element", () -> Array.set(new String[1], 0, 1));
    }

    public static void main(String[] args) throws Exception {
        Constructor<Derived> maker =
                Derived.class.getDeclaredConstructor(long.class, String[].class);
        Derived derived = maker.newInstance(1, new String[2]);
        System.out.println(maker.toGenericString() + " " + derived.ratio);
        Show.thrown("failing", () -> maker.newInstance(0, null));
        Show.thrown("abstract", () -> Base.class.getDeclaredConstructor().newInstance());
        methods(derived);
        fields(derived);
        arrays();
    }
}

final class Outsider {
    private static char secret() {
        return 's';
    }
}
