import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Sealed hierarchies with patterns, and enums whose constants have bodies. */
public class SealedTypesAndEnums {
    sealed interface Term permits Number, Operation, Open {}

    record Number(int value) implements Term {}

    record Operation(Operator operator, Term left, Term right) implements Term {}

    non-sealed interface Open extends Term {}

    enum Operator implements IntBinaryOperator {
        PLUS {
            @Override
            public int applyAsInt(int left, int right) {
                return left + right;
            }
        },
        TIMES;

        @Override
        public int applyAsInt(int left, int right) {
            return left * right;
        }
    }

    static int evaluate(Term term) {
        if (term instanceof Operation o && o.left() != null) {
            return o.operator().applyAsInt(evaluate(o.left()), evaluate(o.right()));
        }
        return term instanceof Number number ? number.value() : -1;
    }

    public static void main(String[] args) {
        Term product = new Operation(Operator.TIMES, new Number(6), new Number(7));
        Show.numbers(evaluate(new Operation(Operator.PLUS, product, new Open() {})), evaluate(null));
        for (Class<?> type : List.of(Term.class, Open.class, Operator.class, Operator.PLUS.getClass())) {
            Show.value(type + " " + type.isSealed() + " " + type.isEnum(), type::getPermittedSubclasses);
        }
        Show.value("values", Operator::values);
        Show.value("valueOf", () -> Operator.valueOf("PLUS").getDeclaringClass());
        Show.value("unknown", () -> Operator.valueOf("MINUS"));
        Show.value("set", () -> EnumSet.complementOf(EnumSet.of(Operator.PLUS)));
        EnumMap<Operator, Integer> counts = new EnumMap<>(Operator.class);
        counts.merge(Operator.TIMES, 2, Operator.PLUS::applyAsInt);
        counts.merge(Operator.TIMES, 3, Operator.PLUS::applyAsInt);
        System.out.println(counts);
    }
}
