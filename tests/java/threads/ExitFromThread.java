/** System.exit runs the hooks, and neither waits for other threads nor unwinds them. */
public class ExitFromThread {
    public static void main(String[] args) throws Exception {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.print("hook, with no line end")));
        try {
            Threads.start("leaver", () -> System.exit(42)).join();
        } finally {
            System.out.println("unwound");
        }
    }
}
