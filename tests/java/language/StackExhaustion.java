import java.util.function.IntUnaryOperator;

/** An exhausted stack throws an error that can be caught, and unwinding releases every lock. */
// @no-stress
public class StackExhaustion {
    static int entered;
    static int left;
    static IntUnaryOperator loop = depth -> StackExhaustion.loop.applyAsInt(depth + 1);

    final StackExhaustion inner = new StackExhaustion();

    static int plain(int depth) {
        return depth == 0 ? 0 : plain(depth - 1) + 1;
    }

    static synchronized void balanced() {
        entered++;
        try {
            balanced();
        } finally {
            left++;
        }
    }

    static void overflowInEachWay() {
        Show.thrown("static", () -> plain(-1));
        Show.thrown("constructor", StackExhaustion::new);
        Show.thrown("lambda", () -> loop.applyAsInt(0));
        Show.thrown("synchronized", StackExhaustion::balanced);
        System.out.println(entered == left && !Thread.holdsLock(StackExhaustion.class));
        System.out.println(plain(5000));
    }

    public static void main(String[] args) throws InterruptedException {
        overflowInEachWay();
        Thread other = new Thread(StackExhaustion::overflowInEachWay);
        other.start();
        other.join();
    }
}
