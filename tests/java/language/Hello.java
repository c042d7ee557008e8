/** The smallest program, with its arguments. */
// @args one "two words" ""
public class Hello {
    public static void main(String[] args) {
        System.out.println("Hello, world");
        for (String argument : args) {
            System.out.println(argument);
        }
    }
}
