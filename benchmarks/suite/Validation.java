/** Exceptions: checks records through several layers, and a good share of them are rejected. */
public final class Validation extends Benchmark {
    static final class Rejection extends Exception {
        private static final long serialVersionUID = 1;

        Rejection(String reason, Throwable cause) {
            super(reason, cause);
        }
    }

    final class Transaction implements AutoCloseable {
        @Override
        public void close() {
            closed++;
        }
    }

    private final int[] stock = {5, 0, 12, 7, 0, 3, 9, 1};
    private long closed;
    private long unwound;

    private int share(int item, int amount) throws Rejection {
        try {
            return amount / stock[item];
        } catch (ArithmeticException | ArrayIndexOutOfBoundsException cause) {
            throw new Rejection("no such stock", cause);
        }
    }

    private int approve(int level, int item, int amount) throws Rejection {
        try {
            if (amount % 11 == level) {
                throw new IllegalStateException("refused");
            }
            return level == 0 ? share(item, amount) : approve(level - 1, item, amount) + 1;
        } finally {
            unwound++;
        }
    }

    @Override
    @SuppressWarnings("try")
    long round() {
        long total = 0;
        for (int i = 0; i < 2000; i++) {
            try (Transaction transaction = new Transaction()) {
                total += approve(4, random(10), random(1000));
            } catch (Rejection rejection) {
                total += rejection.getCause() instanceof ArithmeticException ? 1 : 2;
            } catch (IllegalStateException refusal) {
                total += refusal.getMessage().length();
            }
        }
        return total + closed + unwound;
    }

    public static void main(String[] args) {
        new Validation().run(args, 120);
    }
}
