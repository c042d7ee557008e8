/** Switches of both encodings, loops, labels, and try/finally on every way out. */
@SuppressWarnings({"fallthrough", "finally"})
public class ControlFlow {
    enum Suit { CLUBS, HEARTS, SPADES }

    static final StringBuilder LOG = new StringBuilder();

    static int dense(int key) {
        int result = 0;
        switch (key) {
            case -1: result += 1;
            case 0: result += 10; break;
            case 2: return 2;
            default: result += 100;
            case 3: result += 1000;
        }
        return result;
    }

    static int sparse(int key) {
        return switch (key) {
            case Integer.MIN_VALUE -> 1;
            case -1000, 3 -> 2;
            case 70000 -> 3;
            case Integer.MAX_VALUE -> 4;
            default -> 5;
        };
    }

    static int atTheEdge(int key) {
        return switch (key) {
            case Integer.MAX_VALUE - 2 -> 1;
            case Integer.MAX_VALUE - 1 -> 2;
            case Integer.MAX_VALUE -> 3;
            default -> 0;
        };
    }

    /** "Aa" and "BB" have the same hash. */
    static int byName(String key) {
        return switch (key) {
            case "Aa" -> 1;
            case "BB" -> 2;
            case "" -> 3;
            default -> 4;
        };
    }

    static long withHandlerInExpression(long base, Suit suit) {
        long extra = switch (suit) {
            case CLUBS -> 1;
            default -> {
                try {
                    yield 10 / (suit.ordinal() - 1);
                } catch (ArithmeticException expected) {
                    yield -1;
                }
            }
        };
        return base + extra;
    }

    static int leave(int how) {
        int value = 0;
        outer:
        for (int i = 0; i < 2; i++) {
            do {
                try {
                    try {
                        switch (how) {
                            case 0: continue outer;
                            case 1: break outer;
                            case 2: return ++value;
                            case 3, 4: throw new IllegalStateException("thrown");
                            default: continue;
                        }
                    } finally {
                        value += 10;
                        LOG.append('i');
                    }
                } finally {
                    LOG.append('o');
                    if (how == 4) {
                        return -value;
                    }
                }
            } while (value < 30);
        }
        return value;
    }

    public static void main(String[] args) {
        for (int key : new int[] {Integer.MIN_VALUE, -1000, -2, -1, 0, 1, 2, 3, 4, 70000, -1 >>> 1}) {
            Show.numbers(dense(key), sparse(key), atTheEdge(key));
        }
        Show.numbers(byName("Aa"), byName("BB"), byName("C#"), byName(""));
        for (Suit suit : Suit.values()) {
            Show.numbers(withHandlerInExpression(1L << 40, suit));
        }
        for (int how : new int[] {0, 1, 2, 3, 4, 5}) {
            Show.value("leave", () -> leave(how));
        }
        System.out.println(LOG);
    }
}
