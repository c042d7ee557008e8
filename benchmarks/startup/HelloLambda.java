import java.util.function.IntFunction;

/** A short program that needs a lambda and String.format. */
public final class HelloLambda {
    public static void main(String[] args) {
        IntFunction<String> greeting = number -> String.format("Hello, %s %d", "world", number);
        System.out.println(greeting.apply(42));
    }
}
