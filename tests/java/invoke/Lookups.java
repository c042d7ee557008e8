import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Finding direct method handles, and calling them exactly and with conversions. */
public class Lookups {
    static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    interface Greeter {
        default String greet() {
            return "default";
        }
    }

    static class Base implements Greeter {
        static long counter = 5;
        final int fixed = Integer.parseInt("3");
        double weight = 1.5;

        String who() {
            return "base";
        }
    }

    static class Derived extends Base {
        static final MethodHandles.Lookup OWN = MethodHandles.lookup();

        @Override
        String who() {
            return "derived";
        }

        private String secret(char mark) {
            return "secret" + mark;
        }
    }

    static class Lazy {
        static {
            System.out.println("Lazy is initialised");
        }

        static int one() {
            return 1;
        }
    }

    static String mixed(boolean z, byte b, char c, short s, int i, long j, float f, double d) {
        return z + " " + b + " " + c + " " + s + " " + i + " " + j + " " + f + " " + d;
    }

    static String joined(String first, int... rest) {
        return first + rest.length + (rest.length > 0 ? rest[rest.length - 1] : "");
    }

    static void fail() {
        throw new IllegalStateException();
    }

    static MethodHandle own(String name, Class<?> result, Class<?>... parameters) throws Exception {
        return LOOKUP.findStatic(Lookups.class, name, methodType(result, parameters));
    }

    public static void main(String[] args) throws Throwable {
        members();
        conversions();
        variableArity();
        refusals();
        oneSiteManyHandles();
        types();
    }

    static void members() throws Throwable {
        MethodType text = methodType(String.class);
        MethodHandle who = LOOKUP.findVirtual(Base.class, "who", text);
        Outcome.of("virtual", () -> (String) who.invokeExact((Base) new Derived()));
        Outcome.of("null receiver", () -> (String) who.invokeExact((Base) null));
        Outcome.of("special",
                () -> Derived.OWN.findSpecial(Base.class, "who", text, Derived.class)
                              .invoke(new Derived()));
        Outcome.of("default", () -> LOOKUP.findVirtual(Base.class, "greet", text).invoke(new Base()));
        Outcome.of("interface",
                () -> LOOKUP.findVirtual(List.class, "size", methodType(int.class))
                              .invoke(List.of(1, 2)));
        Outcome.of("nestmate",
                () -> LOOKUP.bind(new Derived(), "secret", methodType(String.class, char.class))
                              .invoke('!'));
        Outcome.of("constructor",
                () -> LOOKUP.findConstructor(ArrayList.class, methodType(void.class, int.class))
                              .invoke(4));
        Outcome.of("array clone",
                () -> LOOKUP.findVirtual(int[].class, "clone", methodType(Object.class))
                              .invoke(new int[] {7}));

        Base base = new Base();
        LOOKUP.findSetter(Base.class, "weight", double.class).invoke(base, 4);
        LOOKUP.findStaticSetter(Base.class, "counter", long.class).invokeExact(1L << 40);
        Outcome.of("field", () -> LOOKUP.findGetter(Base.class, "weight", double.class).invoke(base));
        Outcome.of("static field",
                () -> LOOKUP.unreflectGetter(Base.class.getDeclaredField("counter")).invoke());

        MethodHandle one = LOOKUP.findStatic(Lazy.class, "one", methodType(int.class));
        System.out.println("found " + one);
        Outcome.of("lazy", () -> (int) one.invokeExact());
        Outcome.of("revealed", () -> LOOKUP.revealDirect(who));
        Outcome.of("reflected", () -> MethodHandles.reflectAs(Method.class, who));
        MethodHandle max = LOOKUP.unreflect(Math.class.getMethod("max", int.class, int.class));
        Outcome.of("as interface",
                () -> MethodHandleProxies.asInterfaceInstance(IntBinaryOperator.class, max)
                              .applyAsInt(3, 9));
        try {
            own("fail", void.class).asType(methodType(Object.class)).invoke();
        } catch (IllegalStateException e) {
            System.out.println(List.of(e.getStackTrace()));
        }
    }

    static void conversions() throws Throwable {
        MethodHandle mixed = own("mixed", String.class, boolean.class, byte.class, char.class,
                short.class, int.class, long.class, float.class, double.class);
        Outcome.of("widened", () -> mixed.invoke(true, (byte) 1, 'c', (byte) 2, 'd', 3, 4L, 5f));
        Outcome.of("from boxes",
                () -> mixed.invokeWithArguments(true, (byte) 1, 'c', (byte) 2, 'd', 3, 4L, 5f));
        MethodHandle abs = LOOKUP.findStatic(Math.class, "abs", methodType(long.class, long.class));
        Outcome.of("from Object", () -> (double) abs.invoke((Object) (-3)));
        Outcome.of("from a wrong box", () -> abs.invoke((Object) 2.5));
        Show.thrown("from null", () -> abs.invoke((Long) null));
        Outcome.of("narrowed", () -> (int) abs.invoke(1L));
        Outcome.of("inexact", () -> (long) abs.invokeExact(1));
        Outcome.of("too many", () -> abs.invoke(1L, 2L));
        MethodHandle length = LOOKUP.findVirtual(String.class, "length", methodType(int.class));
        Outcome.of("bad cast", () -> length.invoke((Object) 1));
        Outcome.of("bad boxed cast", () -> length.invokeWithArguments(1));
        Outcome.of("from void",
                () -> (long) LOOKUP.findStatic(Thread.class, "yield", methodType(void.class))
                              .invoke());
        Show.thrown("null handle", () -> ((MethodHandle) null).invoke());
    }

    static void variableArity() throws Throwable {
        MethodHandle joined = own("joined", String.class, String.class, int[].class);
        Outcome.of("none", () -> joined.invoke("a"));
        Outcome.of("some", () -> joined.invoke("a", 1, (short) 2));
        Outcome.of("an array", () -> joined.invoke("a", new int[] {8}));
        Outcome.of("fixed", () -> joined.asFixedArity().invoke("a", 1));
        List<Object> many = new ArrayList<>(List.of("a"));
        while (many.size() < 300) {
            many.add(many.size());
        }
        Outcome.of("300", () -> joined.invokeWithArguments(many));
    }

    static void refusals() {
        MethodType text = methodType(String.class);
        Outcome.of("no method", () -> LOOKUP.findVirtual(Base.class, "what", text));
        Outcome.of("not static", () -> LOOKUP.findStatic(Base.class, "who", text));
        Outcome.of("no field", () -> LOOKUP.findGetter(Base.class, "weight", int.class));
        Outcome.of("no constructor", () -> LOOKUP.findConstructor(List.class, methodType(void.class)));
        Show.thrown("static field", () -> LOOKUP.findGetter(Base.class, "counter", long.class));
        Show.thrown("final field", () -> LOOKUP.findSetter(Base.class, "fixed", int.class));
        Show.thrown("private", () -> LOOKUP.findGetter(String.class, "hash", int.class));
        Show.thrown("public", () -> MethodHandles.publicLookup().findVirtual(Base.class, "who", text));
    }

    static void oneSiteManyHandles() throws Throwable {
        MethodType binary = methodType(int.class, int.class, int.class);
        MethodHandle[] handles = {LOOKUP.findStatic(Math.class, "max", binary),
                LOOKUP.findStatic(Integer.class, "sum", binary),
                MethodHandles.dropArguments(MethodHandles.identity(int.class), 0, int.class)};
        int sum = 0;
        for (int i = 0; i < 300; i++) {
            sum += (int) handles[i % 3].invokeExact(i, 100);
        }
        System.out.println(sum);
    }

    static void types() {
        MethodType type = MethodType.fromMethodDescriptorString("(I[Ljava/lang/String;)J", null);
        System.out.println(type == methodType(long.class, int.class, String[].class));
        System.out.println(List.of(type.erase(), type.wrap(), type.toMethodDescriptorString()));
        Outcome.of("void parameter", () -> methodType(int.class, void.class));
    }
}
