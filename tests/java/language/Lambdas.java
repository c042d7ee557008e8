import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Capturing lambdas, and each kind of method reference. */
public class Lambdas {
    private int calls;

    Supplier<Integer> counter() {
        return () -> ++calls;
    }

    static Runnable constant() {
        return () -> {};
    }

    static DoubleSupplier capture(byte b, long l, char c, double d, float f, String s) {
        return () -> b + l + c + d + f + s.length();
    }

    public static void main(String[] args) {
        Supplier<Integer> counter = new Lambdas().counter();
        Show.numbers(counter.get(), counter.get());
        System.out.println(capture((byte) -2, 1L << 40, 'x', 0.5, 0.25f, "four").getAsDouble());
        System.out.println(constant() == constant());

        Function<Integer, Function<Integer, Integer>> add = a -> b -> a + b;
        Function<String, Integer> parse = Integer::parseInt;
        ToLongFunction<String> widened = String::length;
        BiFunction<String, Integer, Character> unbound = String::charAt;
        Supplier<List<String>> make = ArrayList::new;
        IntFunction<long[]> makeArray = long[]::new;
        Show.numbers(parse.andThen(add.apply(2)).apply("40"), widened.applyAsLong("abc"),
                unbound.apply("abc", 1), makeArray.apply(3).length);
        Show.thrown("unboxing null", () -> unbound.apply("abc", null));

        List<String> words = make.get();
        List.of("pear", "fig", "plum", "apple").forEach(words::add);
        words.sort(Comparator.comparingInt(String::length).thenComparing(Comparator.reverseOrder()));
        words.replaceAll(String::toUpperCase);
        System.out.println(words);
    }
}
