/** The least that a program can ask of a VM. */
public final class HelloWorld {
    public static void main(String[] args) {
        System.out.println("Hello, world");
    }
}
