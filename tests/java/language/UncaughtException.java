/** An exception that leaves main is reported, other threads finish, and the exit code is 1. */
// @same-stderr
public class UncaughtException {
    static void fail() {
        throw new IllegalStateException("outer", new ArithmeticException("inner"));
    }

    public static void main(String[] args) {
        Thread main = Thread.currentThread();
        new Thread(() -> Show.thrown("outlived main", main::join)).start();
        try {
            fail();
        } finally {
            System.out.println("finally");
        }
    }
}
