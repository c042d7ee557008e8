/** Handler selection, unwinding, suppression, and the exceptions that instructions throw. */
public class Exceptions {
    int field;

    record Resource(String name, boolean failing) implements AutoCloseable {
        @Override
        public void close() {
            System.out.println(name.concat(" closed"));
            if (failing) {
                throw new IllegalStateException(name);
            }
        }
    }

    static String select(Throwable thrown) {
        try {
            try {
                throw thrown;
            } catch (ArithmeticException | ArrayStoreException first) {
                throw new Error("from a handler");
            } catch (RuntimeException second) {
                return "runtime " + second.getClass().getSimpleName();
            }
        } catch (Error outer) {
            return "error " + outer.getMessage();
        } catch (Throwable last) {
            return "checked";
        }
    }

    static synchronized int unwind(Object lock, int depth) {
        synchronized (lock) {
            return depth == 0 ? 1 / depth : unwind(lock, depth - 1) + 1;
        }
    }

    @SuppressWarnings("try")
    static void closeAll() {
        try (Resource first = new Resource("first", true);
                Resource absent = null;
                Resource second = new Resource("second", true)) {
            throw new UnsupportedOperationException("body");
        } catch (RuntimeException thrown) {
            Show.value(thrown.getMessage(), thrown::getSuppressed);
        }
    }

    static void onNull(Exceptions object, Runnable task, long[] array, int zero) {
        Show.thrown("getfield", () -> Show.numbers(object.field));
        Show.thrown("putfield", () -> object.field = 1);
        Show.thrown("invokevirtual", () -> object.hashCode());
        Show.thrown("private call", () -> object.nothing());
        Show.thrown("invokeinterface", () -> task.run());
        Show.thrown("arraylength", () -> Show.numbers(array.length));
        Show.thrown("array store", () -> array[0] = 1);
        Show.thrown("monitorenter", () -> unwind(object, 0));
        Show.value("idiv", () -> 1 / zero);
        Show.value("irem", () -> 1 % zero);
        Show.value("ldiv", () -> 1L / zero);
        Show.value("lrem", () -> 1L % zero);
    }

    private void nothing() {}

    public static void main(String[] args) {
        Throwable[] throwables = {
            new ArrayStoreException(), new NumberFormatException(), new LinkageError("direct"),
            new Exception(), null
        };
        for (Throwable thrown : throwables) {
            System.out.println(select(thrown));
        }
        Object lock = new Object();
        Show.value("unwinding", () -> unwind(lock, 300));
        System.out.println(Thread.holdsLock(lock) || Thread.holdsLock(Exceptions.class));
        Show.thrown("not the owner", lock::notify);
        closeAll();
        // Null meets each instruction both before and after it has run on a real object.
        onNull(null, null, null, 0);
        onNull(new Exceptions(), () -> {}, new long[1], 1);
        onNull(null, null, null, 0);
    }
}
