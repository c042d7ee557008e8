import static java.lang.invoke.MethodType.methodType;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.function.Supplier;

/** Two loaders each have a class Token. No route lets code take one for the other. */
public class LoaderConstraints {
    public static class Token {
        public long value = 1;
    }

    public interface Source {
        Token get();
    }

    public static class Shared {
        public static Token field = new Token();

        public static Token make() {
            return new Token();
        }

        public Token inherited() {
            return field;
        }
    }

    public static class ByField {
        public static Object run() {
            return Shared.field.value;
        }
    }

    public static class ByResult {
        public static Object run() {
            return Shared.make().value;
        }
    }

    public static class ByLaterLoading {
        public static Object run() {
            Object token = Shared.make();
            return token instanceof Token;
        }
    }

    public static class ByOverriding extends Shared {
        @Override
        public Token inherited() {
            return new Token();
        }

        public static Object run() {
            return new ByOverriding().inherited().value;
        }
    }

    public static class ByImplementing implements Source {
        @Override
        public Token get() {
            return new Token();
        }

        public static Object run() {
            return valueFrom(new ByImplementing());
        }
    }

    public static class ByLambda {
        public static Object run() {
            return valueFrom(Token::new);
        }
    }

    public static class ByMethodReference {
        public static Object run() {
            Supplier<Token> supplier = Shared::make;
            return supplier.get().value;
        }
    }

    public static class ByHandle {
        public static Object run() throws Throwable {
            return ((Token) MethodHandles.lookup()
                    .findStatic(Shared.class, "make", methodType(Token.class)).invokeExact()).value;
        }
    }

    public static class ByVarHandle {
        public static Object run() throws Throwable {
            return ((Token) MethodHandles.lookup()
                    .findStaticVarHandle(Shared.class, "field", Token.class).get()).value;
        }
    }

    public static long valueFrom(Source source) {
        return source.get().value;
    }

    /** Defines the cases itself and, if it is split, Token too. */
    static final class Rival extends ClassLoader {
        private final boolean isSplit;

        Rival(boolean isSplit) {
            this.isSplit = isSplit;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.contains("$By") && !(isSplit && name.endsWith("$Token"))) {
                return super.loadClass(name, resolve);
            }
            try (InputStream input = getResourceAsStream(name + ".class")) {
                byte[] bytes = input.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    static Object outcome(String route, boolean isSplit) throws ReflectiveOperationException {
        try {
            return new Rival(isSplit).loadClass("LoaderConstraints$By" + route).getMethod("run")
                    .invoke(null);
        } catch (InvocationTargetException | LinkageError thrown) {
            // The checks may come at different moments, and so be wrapped differently.
            Throwable cause = thrown;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            return cause instanceof LinkageError ? "refused" : cause;
        }
    }

    public static void main(String[] args) throws ReflectiveOperationException {
        Shared.make();
        for (String route : List.of("Field", "Result", "LaterLoading", "Overriding", "Implementing",
                "Lambda", "MethodReference", "Handle", "VarHandle")) {
            System.out.println(route + ": " + outcome(route, false) + ", " + outcome(route, true));
        }
    }
}
