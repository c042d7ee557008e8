import java.util.Arrays;

/** Every way out of a try block passes through its finally blocks, resources and monitors. */
@SuppressWarnings("finally")
public class TryFinally {
    record Resource(String name) implements AutoCloseable {
        @Override
        public void close() {
            throw new IllegalStateException("closing " + name);
        }
    }

    static long keepsTheResult(long value) {
        try {
            return value;
        } finally {
            value++;
        }
    }

    static int replacesTheException() {
        try {
            throw new IllegalStateException();
        } finally {
            return 2;
        }
    }

    static String jumps() {
        StringBuilder path = new StringBuilder();
        outer:
        for (int row = 0; ; row++) {
            try {
                for (int column = 0; ; column++) {
                    try {
                        if (row == 2) {
                            break outer;
                        }
                        if (column == 1) {
                            continue outer;
                        }
                    } finally {
                        path.append(column);
                    }
                }
            } finally {
                path.append('/');
            }
        }
        return path.toString();
    }

    static String firstMatchingHandler(Throwable thrown) {
        try {
            try {
                throw thrown;
            } catch (IllegalArgumentException | AssertionError either) {
                throw new IllegalStateException(either);
            } catch (RuntimeException unchecked) {
                return "inner";
            }
        } catch (Throwable any) {
            return "outer " + any;
        }
    }

    static synchronized void unwindsThroughMonitors(Object lock, int depth) {
        synchronized (lock) {
            if (depth == 0) {
                throw new IllegalStateException();
            }
            unwindsThroughMonitors(lock, depth - 1);
        }
    }

    static String suppresses() {
        try (Resource first = new Resource("a"); Resource second = new Resource("b")) {
            throw new IllegalArgumentException(first + " " + second);
        } catch (RuntimeException thrown) {
            return thrown + Arrays.toString(thrown.getSuppressed());
        }
    }

    public static void main(String[] arguments) {
        System.out.println(keepsTheResult(1L << 40) + " " + replacesTheException() + " " + jumps());
        System.out.println(firstMatchingHandler(new NumberFormatException()));
        System.out.println(firstMatchingHandler(new ArithmeticException()));
        System.out.println(firstMatchingHandler(new Exception()));
        System.out.println(suppresses());
        Object lock = new Object();
        Show.thrown("monitors", () -> unwindsThroughMonitors(lock, 300));
        System.out.println(Thread.holdsLock(lock) + " " + Thread.holdsLock(TryFinally.class));
    }
}
