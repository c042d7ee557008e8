// @no-stress

import static java.lang.invoke.MethodType.methodType;

import java.io.Serializable;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.invoke.StringConcatFactory;
import java.lang.runtime.ObjectMethods;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;

/** The bootstrap methods that javac uses, called directly as frameworks do. */
public class Factories {
    static final Lookup LOOKUP = MethodHandles.lookup();

    record Point(int x, String name) {}

    private static String secret(String prefix, long number) {
        return prefix + number;
    }

    static MethodHandle lambda(String name, MethodType factory, MethodType erased,
            MethodHandle target, MethodType instantiated) throws Exception {
        return LambdaMetafactory.metafactory(LOOKUP, name, factory, erased, target, instantiated)
                .getTarget();
    }

    public static void main(String[] args) throws Throwable {
        lambdas();
        MethodType parts = methodType(String.class, int.class, char.class, Object.class,
                double.class, boolean.class, long.class, String.class);
        Outcome.of("concatenation", () -> StringConcatFactory
                .makeConcatWithConstants(LOOKUP, "join", parts, "\1,\1\2\1 \1 \1 \1\1.", "λ")
                .getTarget().invoke(1, 'c', null, 0.5, true, -9L, "end"));
        Outcome.of("plain concatenation", () -> StringConcatFactory
                .makeConcat(LOOKUP, "join", methodType(String.class, byte.class, Object.class))
                .getTarget().invoke((byte) 1, "b"));
        Point point = new Point(3, "p");
        Outcome.of("toString", () -> recordMethod("toString").invoke(point));
        Outcome.of("hashCode", () -> recordMethod("hashCode").invoke(point));
        Outcome.of("equals", () -> recordMethod("equals").invoke(point, new Point(3, "p")));
    }

    static MethodHandle recordMethod(String name) throws Throwable {
        return (MethodHandle) ObjectMethods.bootstrap(LOOKUP, name, MethodHandle.class, Point.class,
                "x;name", LOOKUP.findGetter(Point.class, "x", int.class),
                LOOKUP.findGetter(Point.class, "name", String.class));
    }

    @SuppressWarnings("unchecked")
    static void lambdas() throws Throwable {
        MethodType binary = methodType(int.class, int.class, int.class);
        MethodHandle max = LOOKUP.findStatic(Math.class, "max", binary);
        Outcome.of("plain", () -> ((IntBinaryOperator) lambda("applyAsInt",
                methodType(IntBinaryOperator.class), binary, max, binary).invokeExact())
                .applyAsInt(2, 5));

        MethodType unary = MethodType.genericMethodType(1);
        MethodHandle secret = LOOKUP.findStatic(
                Factories.class, "secret", methodType(String.class, String.class, long.class));
        Function<Object, Object> captured = (Function<Object, Object>) lambda("apply",
                methodType(Function.class, String.class), unary, secret,
                methodType(String.class, Integer.class)).invoke("n");
        Outcome.of("capturing", () -> captured.apply(4));
        Outcome.of("wrong argument", () -> captured.apply("four"));
        Outcome.of("class", () -> captured.getClass().isHidden() + " "
                + captured.getClass().getNestHost());

        MethodHandle name = LOOKUP.unreflect(Point.class.getMethod("name"));
        Outcome.of("accessor", () -> ((Function<Object, Object>) lambda("apply",
                methodType(Function.class), unary, name, name.type()).invoke())
                .apply(new Point(1, "one")));
        Outcome.of("too few", () -> lambda("apply", methodType(Function.class), unary, max, unary));

        MethodType nullary = MethodType.genericMethodType(0);
        int flags = LambdaMetafactory.FLAG_SERIALIZABLE | LambdaMetafactory.FLAG_MARKERS;
        Object flagged = LambdaMetafactory.altMetafactory(LOOKUP, "get", methodType(Supplier.class),
                nullary, LOOKUP.findConstructor(String.class, methodType(void.class)), nullary,
                flags, 1, RandomAccess.class).getTarget().invoke();
        Outcome.of("flagged", () -> (flagged instanceof Serializable) + " "
                + (flagged instanceof RandomAccess) + " " + ((Supplier<?>) flagged).get());
    }
}
