// @same-stderr
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;

/** The standard streams take their own path to the descriptor, and must act as any PrintStream. */
public class Printing {
    static void exercise(PrintStream stream) {
        stream.print(Long.MIN_VALUE);
        stream.println(-1);
        stream.print('é');
        stream.println(new char[] {'€', 'x'});
        stream.print((String) null);
        stream.println((Object) null);
        for (char unit : "😀\ud83d!".toCharArray()) {
            stream.print(unit);
        }
        stream.println("😀 \udc00 " + "long ÿ".repeat(1000));
        stream.write('a');
        stream.write(new byte[] {'b', 'c', '\n'}, 1, 2);
        stream.append("text", 1, 3).printf("%s %e%n", true, 1.5f).println();
        PrintWriter writer = new PrintWriter(stream);
        writer.println("through a writer");
        writer.flush();
        Show.thrown("range", () -> stream.write(new byte[1], 1, 1));
    }

    public static void main(String[] args) {
        exercise(System.out);
        exercise(System.err);
        PrintStream standard = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setOut(new PrintStream(captured, true));
        exercise(System.out);
        System.setOut(standard);
        System.out.println(captured.toString().hashCode() + " " + standard.checkError());
        System.err.close();
        System.err.println("lost");
        System.out.println(System.err.checkError());
    }
}
