import java.util.Arrays;

/** As {@link Show#value}, for expressions that may throw any Throwable, as handles do. */
public final class Outcome {
    /** An expression to evaluate. */
    public interface Expression {
        Object evaluate() throws Throwable;
    }

    private Outcome() {}

    /** Prints the value and its class, or the class and message of what is thrown. */
    public static void of(String label, Expression expression) {
        try {
            Object value = expression.evaluate();
            String type = value == null ? "" : " " + value.getClass().getSimpleName();
            System.out.println(label + ": " + Arrays.deepToString(new Object[] {value}) + type);
        } catch (Throwable thrown) {
            System.out.println(label + ": " + thrown);
        }
    }
}
