import java.util.Arrays;
import java.util.concurrent.Callable;

/** Prints what an expression gives or throws, one labelled line each. */
public final class Show {
    /** Code that may throw anything. */
    public interface Action {
        void run() throws Throwable;
    }

    private Show() {}

    /** Prints the value of the expression, or the class and message of what it throws. */
    public static void value(String label, Callable<?> expression) {
        try {
            String text = Arrays.deepToString(new Object[] {expression.call()});
            System.out.println(label + ": " + text.substring(1, text.length() - 1));
        } catch (Throwable thrown) {
            System.out.println(label + ": " + thrown);
        }
    }

    /** Prints the numbers on one line, with little help from the class library. */
    public static void numbers(long... numbers) {
        StringBuilder line = new StringBuilder();
        for (long number : numbers) {
            line.append(number).append(' ');
        }
        System.out.println(line);
    }

    /** Prints only the class of what the action throws, for messages that differ between VMs. */
    public static void thrown(String label, Action action) {
        try {
            action.run();
            System.out.println(label + ": nothing thrown");
        } catch (Throwable thrown) {
            System.out.println(label + ": " + thrown.getClass().getName());
        }
    }
}
