import static java.lang.invoke.MethodHandles.constant;
import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.identity;
import static java.lang.invoke.MethodHandles.insertArguments;
import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.invoke.SwitchPoint;
import java.lang.reflect.Method;
import java.util.List;

/** Every combinator of MethodHandles and MethodHandle. */
public class Combinators {
    static String three(String a, int b, long c) {
        return a + "," + b + "," + c;
    }

    static int traced(int value) {
        System.out.println("saw " + value);
        return value + 1;
    }

    static void note(String text) {
        System.out.println("note " + text);
    }

    static int divide(int a, int b) {
        return a / b;
    }

    static boolean isPositive(int value) {
        return value > 0;
    }

    static int cleanUp(Throwable thrown, int result, int a) {
        System.out.println("cleaning " + thrown + " " + result + " " + a);
        return -result;
    }

    static String append(String text, Object more) {
        return text + more;
    }

    static MethodHandle own(String name) {
        for (Method method : Combinators.class.getDeclaredMethods()) {
            try {
                if (method.getName().equals(name)) {
                    return MethodHandles.lookup().unreflect(method);
                }
            } catch (IllegalAccessException e) {
                throw new AssertionError(e);
            }
        }
        throw new AssertionError(name);
    }

    static final MethodHandle THREE = own("three");
    static final MethodHandle TRACED = own("traced");
    static final MethodHandle DIVIDE = own("divide");

    static void show(String label, MethodHandle handle, Object... arguments) {
        Outcome.of(label + " " + handle.type(), () -> handle.invokeWithArguments(arguments));
    }

    public static void main(String[] args) {
        arguments();
        arrays();
        control();
        loops();
        invokers();
    }

    static void arguments() {
        show("bind", THREE.bindTo("a"), 1, 2);
        show("insert", insertArguments(THREE, 1, 'x', 2), "a");
        Outcome.of("insert a wrong type", () -> insertArguments(THREE, 0, 1));
        show("drop", dropArguments(THREE, 1, double.class, List.class), "a", 0.5, null, 1, 2);
        MethodType swapped = methodType(int.class, int.class, String.class, int.class);
        show("permute", MethodHandles.permuteArguments(DIVIDE, swapped, 2, 0), 2, "", 10);
        show("filter", MethodHandles.filterArguments(DIVIDE, 0, TRACED, TRACED), 9, 1);
        Outcome.of("filter a wrong type", () -> MethodHandles.filterArguments(THREE, 0, TRACED));
        show("filter result", MethodHandles.filterReturnValue(DIVIDE, TRACED), 8, 2);
        show("filter void", MethodHandles.filterReturnValue(own("note"), constant(int.class, 4)), "a");
        show("collect", MethodHandles.collectArguments(THREE, 1, DIVIDE), "a", 8, 2, 3);
        show("collect void", MethodHandles.collectArguments(TRACED, 0, own("note")), "a", 8);
        show("fold", MethodHandles.foldArguments(DIVIDE, TRACED), 1);
        show("fold void", MethodHandles.foldArguments(THREE, own("note")), "a", 1, 2);
        show("drop result", MethodHandles.dropReturn(TRACED), 1);
        show("empty", MethodHandles.empty(methodType(char.class, String.class)).asType(
                methodType(int.class, String.class)), "a");
        MethodType loose = methodType(byte.class, double.class, boolean.class);
        show("explicit", MethodHandles.explicitCastArguments(DIVIDE, loose), 300.9, true);
        MethodType boxed = methodType(boolean.class, Object.class);
        show("explicit null", MethodHandles.explicitCastArguments(TRACED, boxed), (Object) null);
    }

    static void arrays() {
        show("spread", DIVIDE.asSpreader(int[].class, 2), new int[] {8, 4});
        show("spread too few", DIVIDE.asSpreader(int[].class, 2), new int[] {8});
        show("spread inside", own("cleanUp").asSpreader(1, int[].class, 2), null, new int[] {1, 2});
        Outcome.of("spread short of the end", () -> THREE.asSpreader(0, Object[].class, 4));
        show("collector", identity(long[].class).asCollector(long[].class, 2), 1, 2);
        show("varargs", identity(String[].class).withVarargs(true), "a", "b", "c");
        show("new array", MethodHandles.arrayConstructor(short[].class), 2);
        show("length", MethodHandles.arrayLength(short[].class), new short[3]);
        show("element", MethodHandles.arrayElementGetter(char[].class), new char[] {'a'}, 0);
        show("bad index", MethodHandles.arrayElementGetter(char[].class), new char[] {'a'}, 1);
        Show.thrown("bad element",
                () -> MethodHandles.arrayElementSetter(Object[].class).invoke(new String[1], 0, 1));
    }

    static void control() {
        MethodHandle minusOne = dropArguments(constant(int.class, -1), 0, int.class);
        MethodHandle guarded = MethodHandles.guardWithTest(own("isPositive"), TRACED, minusOne);
        show("guard", guarded, 1);
        show("guard", guarded, 0);
        MethodHandle handler = dropArguments(identity(int.class), 0, Exception.class);
        show("catch", MethodHandles.catchException(DIVIDE, ArithmeticException.class, handler), 7, 0);
        show("no catch", MethodHandles.catchException(DIVIDE, SecurityException.class, handler), 7, 0);
        show("throw", MethodHandles.throwException(int.class, Error.class), new Error("thrown"));
        show("finally", MethodHandles.tryFinally(DIVIDE, own("cleanUp")), 8, 2);
        show("finally", MethodHandles.tryFinally(DIVIDE, own("cleanUp")), 8, 0);
        show("switch", MethodHandles.tableSwitch(minusOne, identity(int.class), TRACED), 1);
        show("switch", MethodHandles.tableSwitch(minusOne, identity(int.class), TRACED), 2);

        MutableCallSite site = new MutableCallSite(TRACED.type());
        MethodHandle dynamic = site.dynamicInvoker();
        show("no target", dynamic, 1);
        SwitchPoint point = new SwitchPoint();
        site.setTarget(point.guardWithTest(TRACED, minusOne));
        show("valid", dynamic, 1);
        SwitchPoint.invalidateAll(new SwitchPoint[] {point});
        show("invalid", dynamic, 1);
    }

    static void loops() {
        MethodHandle append = own("append");
        MethodHandle start = constant(String.class, ">");
        MethodHandle counted = append.asType(methodType(String.class, String.class, int.class));
        show("counted", MethodHandles.countedLoop(constant(int.class, 3), start, counted));
        show("iterated", MethodHandles.iteratedLoop(null, start, append), List.of("a", "b"));
        show("while", MethodHandles.whileLoop(constant(int.class, 20),
                own("isPositive"), insertArguments(DIVIDE, 1, 3)));
    }

    static void invokers() {
        show("exact", MethodHandles.exactInvoker(DIVIDE.type()), DIVIDE, 6, 3);
        show("not exact", MethodHandles.exactInvoker(DIVIDE.type().wrap()), DIVIDE, 6, 3);
        show("generic", MethodHandles.invoker(DIVIDE.type().wrap()), DIVIDE, 6, 3);
        show("spreading", MethodHandles.spreadInvoker(THREE.type(), 1), THREE, "a",
                new Object[] {1, 2L});
    }
}
