import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.BiFunction;

/** A method reference may name a method whose signature is that of its call. */
public class PolymorphicReferences {
    interface Scale {
        long apply(long value) throws Throwable;
    }

    public static void main(String[] args) throws Throwable {
        MethodHandle same = MethodHandles.identity(long.class);
        Scale exact = same::invokeExact;
        Scale widening = MethodHandles.identity(Object.class)::invoke;
        Scale wrong = MethodHandles.identity(int.class)::invokeExact;
        VarHandle element = MethodHandles.arrayElementVarHandle(int[].class);
        BiFunction<int[], Integer, Object> get = element::get;
        Show.numbers(exact.apply(1), widening.apply(2));
        Show.thrown("wrong type", () -> wrong.apply(3));
        System.out.println(get.apply(new int[] {4}, 0));
    }
}
