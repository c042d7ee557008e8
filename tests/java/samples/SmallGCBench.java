/** The scaled-down GCBench runs in a 200 KB heap. It exits with 1 if its data is damaged. */
// @classpath {samples}
// @run -Xmx200k
// @stat gc.cycles > 1
// @stat heap.size_bytes == 204800
// @no-stress
// @expect finished
import java.io.OutputStream;
import java.io.PrintStream;

public class SmallGCBench {
    static final PrintStream SILENCE = new PrintStream(OutputStream.nullOutputStream());

    public static void main(String[] args) {
        PrintStream out = System.out;
        System.setOut(SILENCE);
        GCBench.main(new String[] {"small"});
        out.println("finished");
    }
}
