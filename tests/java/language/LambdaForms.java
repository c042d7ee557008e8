import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Lambdas that need bridges, marker interfaces, conversions or serialisation. */
public class LambdaForms {
    interface Marker {}

    interface OfAny<T> {
        T apply(T value);
    }

    interface OfString {
        String apply(String value);
    }

    interface Bridged extends OfAny<String>, OfString {}

    interface Greeter {
        String name();

        default Supplier<String> greeting() {
            return () -> salutation() + name();
        }

        private String salutation() {
            return "dear ";
        }

        static Supplier<Greeter> nobody() {
            return () -> () -> "nobody";
        }
    }

    static class Base {
        String describe() {
            return "base";
        }
    }

    static class Derived extends Base {
        class Inner {
            final String text = describe();
        }

        @Override
        String describe() {
            return "derived";
        }

        List<Supplier<?>> references() {
            Supplier<Inner> inner = Inner::new;
            return List.of(super::describe, this::describe, () -> inner.get().text);
        }
    }

    static double sum(long first, double... rest) {
        return first + rest.length;
    }

    static Object copy(Object original) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream output = new ObjectOutputStream(bytes)) {
            output.writeObject(original);
        }
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    @SuppressWarnings({"rawtypes", "unchecked"})
    static void bridges() {
        Bridged twice = text -> text + text;
        OfAny raw = twice;
        OfString exact = twice;
        Show.value("bridged", () -> raw.apply("a") + exact.apply("b"));
        Show.thrown("wrong argument", () -> raw.apply(1));
        Object marked = (Runnable & Marker) () -> {};
        Show.value("marked", () -> marked.getClass().getInterfaces());
        Show.value("synthetic", () -> marked.getClass().isSynthetic() && marked.getClass().isHidden());
    }

    static void conversions(String missing) {
        IntToDoubleFunction varargs = LambdaForms::sum;
        ToDoubleFunction<Character> unboxedAndWidened = Math::sqrt;
        Function<Byte, Object> boxed = Long::reverse;
        LongSupplier fromGeneric = List.of(7).iterator()::next;
        Consumer<Long> discarding = Long::reverse;
        UnaryOperator<int[]> cloning = int[]::clone;
        discarding.accept(1L);
        Show.value("converted", () -> List.of(varargs.applyAsDouble(2), unboxedAndWidened.applyAsDouble('d'),
                boxed.apply((byte) 1), fromGeneric.getAsLong(), cloning.apply(new int[3]).length));
        Show.thrown("bound to null", () -> List.of("a").forEach(missing::concat));
    }

    static void serialisation(long captured) {
        Supplier<String> lambda = (Supplier<String> & Serializable) () -> "captured " + captured;
        Supplier<String> reference = (Supplier<String> & Serializable & Marker) " text "::trim;
        Show.value("lambda", () -> ((Supplier<?>) copy(lambda)).get());
        Show.value("reference", () -> ((Supplier<?>) copy(reference)).get());
        Show.value("still marked", () -> copy(reference) instanceof Marker);
        Show.thrown("not serializable", () -> copy(Greeter.nobody()));
    }

    public static void main(String[] args) {
        bridges();
        conversions(null);
        serialisation(1L << 40);
        System.out.println(Greeter.nobody().get().greeting().get());
        new Derived().references().forEach(reference -> System.out.println(reference.get()));
    }
}
