import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.function.IntSupplier;

/** Dynamic proxies: boxing, default methods, exceptions, names and refusals. */
public class Proxies {
    interface Calculator {
        long add(int left, double right, String... notes);

        default String twice(char letter) {
            return letter + "" + add(letter, 2);
        }
    }

    static <T> T proxy(Class<T> type, InvocationHandler handler) {
        Class<?>[] interfaces = {type};
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), interfaces, handler));
    }

    public static void main(String[] args) {
        InvocationHandler logging = (self, method, arguments) -> {
            System.out.println(method + " " + Arrays.deepToString(arguments));
            return switch (method.getName()) {
                case "add" -> 42L;
                case "hashCode" -> 7;
                case "toString" -> "a proxy";
                default -> InvocationHandler.invokeDefault(self, method, arguments);
            };
        };
        Calculator calculator = proxy(Calculator.class, logging);
        Show.numbers(calculator.add(1, 2.5, "a", null), calculator.hashCode());
        System.out.println(calculator);
        Show.value("default", () -> calculator.twice('q'));
        Class<?> type = calculator.getClass();
        Show.value("class", () -> new Object[] {
            type.getName().replaceAll("\\d", ""), type.getSuperclass(), type.getModifiers(),
            Proxy.isProxyClass(type), Proxy.getInvocationHandler(calculator) == logging,
            proxy(Calculator.class, logging).getClass() == type
        });

        InvocationHandler failing = (self, method, arguments) -> {
            throw new IOException();
        };
        Show.thrown("declared", proxy(Closeable.class, failing)::close);
        Show.thrown("undeclared", proxy(Runnable.class, failing)::run);
        Show.thrown("null", proxy(IntSupplier.class, (self, method, arguments) -> null)::getAsInt);
        Show.thrown("type", proxy(IntSupplier.class, (self, method, arguments) -> 1L)::getAsInt);
        Show.value("no interface", () -> proxy(String.class, failing));
        Show.value("not visible",
                () -> Proxy.newProxyInstance(null, new Class<?>[] {Calculator.class}, failing));
    }
}
