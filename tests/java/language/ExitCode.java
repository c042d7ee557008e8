/** System.exit ends the VM at once, with its code, and runs no finally block. */
public class ExitCode {
    public static void main(String[] args) {
        try {
            System.out.print("no line end");
            System.exit(42);
        } finally {
            System.out.println("finally");
        }
    }
}
