// @no-stress

import static java.lang.invoke.MethodType.methodType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.invoke.VolatileCallSite;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The less travelled parts of java.lang.invoke, on which frameworks and languages rely. */
public class LookupCorners {
    static final Lookup LOOKUP = MethodHandles.lookup();

    abstract static class Shape implements Comparable<Shape> {
        static String label = "shape";
        private volatile long count = 2;

        private Shape() {}

        abstract int sides();
    }

    interface Greeter {
        static String make() {
            return "static";
        }

        default String greet() {
            return secret();
        }

        private String secret() {
            return "private";
        }
    }

    static Shape triangle() {
        return new Shape() {
            @Override
            int sides() {
                return 3;
            }

            @Override
            public int compareTo(Shape other) {
                return 1;
            }
        };
    }

    public static void main(String[] args) throws Throwable {
        members();
        handlesOfHandles();
        callers();
        descriptions();
    }

    static void members() throws Throwable {
        MethodType text = methodType(String.class);
        Greeter greeter = new Greeter() {};
        Outcome.of("abstract", () -> LOOKUP.findVirtual(Shape.class, "sides", methodType(int.class))
                .invoke(triangle()));
        Outcome.of("inherited from an interface", () -> LOOKUP
                .findVirtual(Shape.class, "compareTo", methodType(int.class, Object.class))
                .invoke(triangle(), null));
        Outcome.of("Object's, by an interface",
                () -> LOOKUP.findVirtual(List.class, "getClass", methodType(Class.class))
                        .invoke(new ArrayList<>()));
        Outcome.of("static", () -> LOOKUP.findStatic(Greeter.class, "make", text).invoke());
        Outcome.of("private", () -> LOOKUP.findVirtual(Greeter.class, "secret", text).invoke(greeter));
        Outcome.of("special default", () -> MethodHandles.privateLookupIn(Greeter.class, LOOKUP)
                .unreflectSpecial(Greeter.class.getMethod("greet"), Greeter.class).invoke(greeter));
        Outcome.of("default of a proxy", () -> ((Greeter) Proxy.newProxyInstance(
                Greeter.class.getClassLoader(), new Class<?>[] {Greeter.class},
                InvocationHandler::invokeDefault)).greet());
        Show.thrown("abstract constructor",
                () -> LOOKUP.findConstructor(Shape.class, methodType(void.class)).invoke());
        Show.thrown("no implementor", () -> MethodHandles.explicitCastArguments(
                LOOKUP.findVirtual(Greeter.class, "greet", text),
                methodType(String.class, Object.class)).invoke("text"));
        Outcome.of("reflected variable", () -> LOOKUP
                .unreflectVarHandle(Shape.class.getDeclaredField("count")).getAndAdd(triangle(), 1));
        Outcome.of("static variable", () -> LOOKUP
                .findStaticVarHandle(Shape.class, "label", String.class).getAndSet("other"));
        Outcome.of("most arguments", () -> MethodHandles.identity(int[].class)
                .asCollector(int[].class, 253).invokeWithArguments(Collections.nCopies(253, 1))
                .getClass());
    }

    static void handlesOfHandles() throws Throwable {
        MethodType binary = methodType(int.class, int.class, int.class);
        MethodHandle max = LOOKUP.findStatic(Math.class, "max", binary);
        Outcome.of("invoker", () -> LOOKUP.findVirtual(MethodHandle.class, "invokeExact", binary)
                .invoke(max, 1, 2));
        Outcome.of("variable invoker", () -> LOOKUP
                .findVirtual(VarHandle.class, "get", methodType(int.class, int[].class, int.class))
                .invoke(MethodHandles.arrayElementVarHandle(int[].class), new int[] {4}, 0));
        Show.value("by reflection", () -> {
            try {
                return MethodHandle.class.getMethod("invoke", Object[].class)
                        .invoke(max, (Object) new Object[] {1, 2});
            } catch (ReflectiveOperationException e) {
                return e.getCause().getClass();
            }
        });
        Show.thrown("unreflected", () -> LOOKUP
                .unreflect(MethodHandle.class.getMethod("invoke", Object[].class))
                .invoke(max, new Object[] {1, 2}));
        Outcome.of("to match", () -> MethodHandles
                .dropArgumentsToMatch(max, 0, List.of(char.class, int.class, int.class), 1)
                .invoke('c', 5, 4));
        Outcome.of("zero", () -> MethodHandles.zero(double.class).invoke());
        Outcome.of("void zero", () -> MethodHandles.zero(void.class).invoke());
        Outcome.of("null constant", () -> MethodHandles.constant(String.class, null).invoke());
        Outcome.of("do while", () -> MethodHandles.doWhileLoop(MethodHandles.constant(int.class, 1),
                MethodHandles.insertArguments(max, 0, 9),
                MethodHandles.empty(methodType(boolean.class, int.class))).invoke());
        Outcome.of("volatile site", () -> new VolatileCallSite(max).dynamicInvoker().invoke(7, 8));
    }

    static void callers() throws Throwable {
        Outcome.of("forName", () -> LOOKUP
                .findStatic(Class.class, "forName", methodType(Class.class, String.class))
                .invoke("LookupCorners$Shape"));
        Outcome.of("modes", () -> List.of(LOOKUP, LOOKUP.in(Shape.class), LOOKUP.in(String.class),
                LOOKUP.dropLookupMode(Lookup.PRIVATE), MethodHandles.publicLookup()));
        Outcome.of("found", () -> LOOKUP.ensureInitialized(LOOKUP.findClass("LookupCorners$Shape")));
        Show.thrown("inaccessible", () -> LOOKUP.findClass("java.lang.AbstractStringBuilder"));
    }

    static void descriptions() throws Throwable {
        MethodHandle reverse =
                LOOKUP.findStatic(Comparator.class, "reverseOrder", methodType(Comparator.class));
        VarHandle count = LOOKUP.findVarHandle(Shape.class, "count", long.class);
        Outcome.of("described", () -> reverse.describeConstable().get());
        Outcome.of("resolved", () -> reverse.describeConstable().get().resolveConstantDesc(LOOKUP));
        Outcome.of("variable", () -> count.describeConstable().get().resolveConstantDesc(LOOKUP));
        Outcome.of("static variable", () -> LOOKUP
                .findStaticVarHandle(Shape.class, "label", String.class).describeConstable().get());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(reverse.type());
        }
        Outcome.of("serialized", () -> reverse.type()
                == new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    }
}
