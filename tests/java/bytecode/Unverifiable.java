/** Code that would corrupt the VM is refused before it runs. */
public class Unverifiable {
    public static void main(String[] arguments) throws Exception {
        Assembled.runAll("cases.j");
    }
}
