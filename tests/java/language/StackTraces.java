import java.util.function.IntSupplier;

/** Stack traces name each frame and line, through constructors, accessors and lambdas. */
public class StackTraces {
    static final class Box {
        private final int[] contents;

        Box(int size) {
            contents = new int[size];
        }

        int first() {
            return contents[0];
        }
    }

    static final class Wrapper extends RuntimeException {
        private static final long serialVersionUID = 1;

        Wrapper(Throwable cause) {
            super("wrapped", cause);
        }
    }

    static final class Unlucky {
        static final int VALUE = new Box(0).first();
    }

    static void trace(IntSupplier action) {
        try {
            System.out.println(action.getAsInt());
        } catch (RuntimeException | LinkageError thrown) {
            thrown.printStackTrace(System.out);
        }
    }

    static int descend(int depth) {
        if (depth == 0) {
            return new Box(1).first()
                    + new Box(0)
                            .first();
        }
        return descend(depth - 1);
    }

    static int wrap() {
        try {
            return descend(2);
        } catch (RuntimeException cause) {
            Wrapper wrapper = new Wrapper(cause);
            wrapper.addSuppressed(new Error("suppressed"));
            throw wrapper;
        }
    }

    public static void main(String[] args) {
        RuntimeException early = new RuntimeException("made early");
        for (int size : new int[] {1, 1, 0, -1}) {
            trace(() -> new Box(size).first());
        }
        trace(StackTraces::wrap);
        trace(() -> Unlucky.VALUE);
        trace(() -> {
            throw early;
        });
        trace(() -> {
            throw (RuntimeException) early.fillInStackTrace();
        });
        try {
            descend(2000);
        } catch (RuntimeException deep) {
            System.out.println(deep.getStackTrace().length);
        }
    }
}
