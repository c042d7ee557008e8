import java.io.IOException;

/** The program that the tests of rtjvm-compare run. Its first argument chooses what it does. */
public final class Subject {
    private static final byte[][] KEPT = new byte[200][];

    /** Keeps 200 KB alive while it allocates 4 MB. */
    private static void churn() {
        for (int i = 0; i < 4000; i++) {
            KEPT[i % KEPT.length] = new byte[1000];
        }
    }

    public static void main(String[] args) throws InterruptedException, IOException {
        switch (args[0]) {
            case "churn" -> churn();
            case "thread" -> new Thread(Subject::churn, args[1]).start();
            case "heap" -> System.out.println("heap " + Runtime.getRuntime().maxMemory());
            case "sleep" -> Thread.sleep(Long.MAX_VALUE);
            case "read" -> System.exit(System.in.read());
            default -> throw new IllegalArgumentException(args[0]);
        }
    }
}
