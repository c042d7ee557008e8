/** Valid code of kinds that javac never writes. */
public class RareInstructions {
    public static void main(String[] arguments) throws Exception {
        Assembled.runAll("cases.j");
    }
}
